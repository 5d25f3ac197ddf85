% Reads pairs of files with SWI-Prolog and prints each whose terms differ,
% then the number of clauses that were the same. Nothing is loaded.

:- use_module(library(modules)).

:- initialization(main, main).

main(Files) :-
   total(Files, 0, Total),
   writeln(Total).

total([], Total, Total).
total([Before, After|Files], Sum, Total) :-
   terms_of(Before, Old),
   terms_of(After, New),
   (Old =@= New -> true ; writeln(Before)),
   exclude(==(unread), Old, Read),
   length(Read, Count),
   Next is Sum + Count,
   total(Files, Next, Total).

terms_of(File, Terms) :-
   setup_call_cleanup(open(File, read, Stream, [encoding(utf8)]),
                      in_temporary_module(Module, true,
                                          read_all(Stream, Module, Terms)),
                      close(Stream)).

read_all(Stream, Module, Terms) :-
   Options = [module(Module), variable_names(Names), quasi_quotations(_)],
   (
      catch(read_term(Stream, Term, Options), error(_, _), fail) ->
      Item = Term - Names ;

      Item = unread
   ),
   (
      Term == end_of_file ->
      Terms = [] ;

      forall(declares(Term, op(P, T, Name)), ignore(declare(P, T, Module:Name))),
      Terms = [Item|Rest],
      read_all(Stream, Module, Rest)
   ).

declares(Term, Operator) :-
   subsumes_term((:- _), Term),
   sub_term(Part, Term),
   subsumes_term(op(_, _, _), Part),
   Part = op(Priority, Type, Qualified),
   strip_module(Qualified, _, Name),
   Operator = op(Priority, Type, Name).

declare(Priority, Type, Name) :-
   catch(op(Priority, Type, Name), _, fail).
