% -*- mode: prolog -*-
% Something for each pattern of the layout queries to match.
:- object(till, implements(tillp)).
:- info([version is 1:0:0]).
:- mode(total(+list, -integer), one).
:- if(threads).
:- else.
:- endif.
:- end_object.

%! total(+Items, -Sum) is det.
%% total(+Items, -Sum) is det.
%?- total([], Sum).
total([Item-Count|Rest], Sum) :-
    \+ lists:member(Item, Rest), !,
    (   shop::price(Item, Each)
    ->  Sum is Each*Count + 1/2
    ;   write(_{item: Item}), Sum = 0
    ).

message(File) --> [ 'No ~w'-[File] ], { true } | [].
same(X, X) <=> true.
loop(Xs) ?- -?-> ( foreach(X, Xs) do show(X)@user ).

% joli: skip
% joli: off
% joli: on
% Local Variables:
drain([a/1]) :- repeat, maplist({Y}/[X]>>read(X), []), !.
