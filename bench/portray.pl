% The baseline: reads each clause and prints it with portray_clause/3.

:- initialization(main, main).

main(Files) :-
   forall(member(File, Files), print_file(File)).

print_file(File) :-
   open(File, read, Stream),
   repeat,
   catch(read_term(Stream, Clause, [variable_names(Names)]), _, fail),
   (
      Clause == end_of_file -> !,
      close(Stream) ;

      catch(portray_clause(user_output, Clause, [variable_names(Names)]), _,
            true),
      fail
   ).
