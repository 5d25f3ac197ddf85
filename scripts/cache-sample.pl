/* The build formats this file, so that the code cache holds the functions
   that most files need. It is no example of style. */
:- module(sample, [route/3, op(700, xfx, ===>)]).
:- use_module(library(lists), [member/2]).
:- set_prolog_flag(double_quotes, codes).
:- dynamic seen/1, 'last run'//2.

%!  route(+From, +To, -Path) is nondet.
%   A   comment that is kept.

% A comment    that is squeezed, and that is so long that it has to be broken into two lines.
%--------------------------------------------------------------------------------------------
sample:route(From, [To|Rest], "text\n") :- % after the neck
    !, \+ seen(From), Cost is -Rest+2*3-(4), lists:member(0'a-1.5e3, `codes`),
    Path = path(a_rather_long_name_for_a_place, another_rather_long_name_for_a_place, [To-Cost|Rest]),
    % before a goal
    (   From ===> To -> write(Path), nl ; /* inline */ $check *-> _{cost:Cost} = _ ; fail
    ),
    forall(member(A_long_name_for_a_place, Rest), (format('~w is on the way', [A_long_name_for_a_place]), seen(-1) ; true)).
stop --> [], {true}, "x" | stop.
seen('it''s'), guard => true.  % after a clause

/** <module> A block comment

@see  its tags
*/
:- meta_predicate
    visit(2, +, -),
    walk(0).

%!  visit(:Goal, +Places, -Seen) is det.
%
%   What the author lined up is read under the `typed` choices.
%
%     ==
%     ?- visit(=, [a], Seen).
%     ==

visit(_, [], []) :-
    !.
visit(Goal, [Place|Places], [Place-Key|Seen]) :-
    call(Goal, Place, Key),                 % a note
    (   Key == none,
        Place \== home
    ->  format("~w~n",
               [ Place,
                 Key
               ])
    ;   catch(walk(Place),
              error(Formal, _),
              print_message(warning, Formal))
    ),

    visit(Goal, Places, Seen).

distance(home,   shop,    2).
distance(shop,   station, 10).
distance(office, home,    7).
