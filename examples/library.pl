:-module(library_loans,[overdue/2,fine/2,report/1,title//1]).
:-use_module(library(lists)).
:-dynamic loan/3,member_of/2.

/* Loans are loan(Member, Book, Due). */

%!  overdue(?Member, -Books) is nondet.
%   Books are those that Member should have returned.
overdue(M,Books):-member_of(M,_),today(Now),
  findall(B-Days,(loan(M,B,Due),Due<Now,Days is Now-Due),Books),Books\==[].

% The fine grows with the delay.
fine(Days,0):-Days=<2,!. % days of grace
fine(Days,F):-(Days<14->F is Days*10;Days<60->F is 140+(Days-14)*25,warn("late",Days);
  F=2000,suspend('library card')).

report(M):-overdue(M,Books),write('Overdue: '),write(M),nl,
  forall(member(B-D,Books),(fine(D,F),format("~w: ~d~n",[B,F]))).

title([W|Ws])-->word(W),!,{\+stop_word(W)},title(Ws).
title([])-->[].
