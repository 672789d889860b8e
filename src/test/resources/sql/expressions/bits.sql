-- The bit operators work on 64 bits, and bind as loosely as || does.
select 6 & 3, 6 | 3, ~6, 1 << 40, -8 >> 1, null & 1;
--> 6 & 3 | 6 | 3 | ~6 | 1 << 40 | -8 >> 1 | null & 1
--> 2 | 7 | -7 | 1099511627776 | -4 | NULL
select 1 | 2 + 4 as a, 1 | 2 & 2 as b, 1 << 2 + 1 as c, 5 & 4 = 4 as d, 7 & ~2 as e;
--> a | b | c | d | e
--> 7 | 2 | 8 | true | 5
select 1 << 64;
--> error 22023: a shift is by 0 to 63 bits, not 64
select 1.5 & 1;
--> error 42883: there is no operator decimal & integer
--> hint: use a cast
create table flags (f integer check (f & 1 = 0));
insert into flags values (2), (6);
update flags set f = f | 1;
--> error 23514: (f) = (3) violates check constraint flags_f_check of table flags
--> hint: it requires f & 1 = 0
explain select f from flags where ~f & (4 >> 1) <> 0;
--> Filter (~flags.f) & 2 <> 0  [estimated rows=1]
-->   TableScan flags  [estimated rows=2 pages=1]
