% Reads the files 0.pl, 1.pl and so on, and prints the terms of each on a line.
% Only directives about syntax are run. Any ISO Prolog can load this.

spell_files(_, Count, Count) :- !.
spell_files(Folder, Number, Count) :-
   number_codes(Number, Digits),
   atom_codes(Name, Digits),
   atom_concat(Folder, Name, Stem),
   atom_concat(Stem, '.pl', File),
   open(File, read, Stream),
   (catch(terms(Stream, Terms), _, fail) -> true ; Terms = unread),
   close(Stream),
   spell(Terms),
   Next is Number + 1,
   spell_files(Folder, Next, Count).

terms(Stream, Terms) :-
   read(Stream, Term),
   (
      Term == end_of_file ->
      Terms = [] ;

      obey(Term),
      Terms = [Term|Rest],
      terms(Stream, Rest)
   ).

obey(Term) :-
   (
      nonvar(Term),
      Term = (:- Goal),
      nonvar(Goal),
      about_syntax(Goal) ->
      call(Goal) ;

      true
   ).

about_syntax(op(_, _, _)).
about_syntax(set_prolog_flag(_, _)).

spell(Terms) :-
   term_variables(Terms, Variables),
   name_variables(Variables, 0),
   write('terms: '),
   write_term(Terms, [quoted(true), ignore_ops(true)]),
   nl.

name_variables([], _).
name_variables([variable(Number)|Variables], Number) :-
   Next is Number + 1,
   name_variables(Variables, Next).
