-- page size: 250
create table t (id integer primary key, grade varchar(2)) with (order = 4);
create index by_grade on t (grade) with (layout = textbook);
insert into t values (10, 'A'), (20, 'B'), (30, 'A');
.trace on
insert into t values (15, 'C');
--> 1. read leaf 2 of index t_pkey: [10: <7, 0> | 20: <7, 1> | 30: <7, 2>]
--> 2. write data 7 of table t: 0:(10, "A") 3:(15, "C") 1:(20, "B") 2:(30, "A")
--> 3. write leaf 2 of index t_pkey, now internal: []
--> 4. allocate leaf 10 of index t_pkey: [10: <7, 0> | 15: <7, 3>]
--> 5. allocate leaf 11 of index t_pkey: [20: <7, 1> | 30: <7, 2>]
--> 6. split leaf 10 of index t_pkey into 10 and 11
--> 7. write internal 2 of index t_pkey: [20]
--> 8. read leaf 6 of index by_grade: ["A": bucket 8 | "B": bucket 9]
--> 9. allocate bucket 12 of index by_grade: <7, 3>
--> 10. write leaf 6 of index by_grade: ["A": bucket 8 | "B": bucket 9 | "C": bucket 12]
--> 11. write table header 1 of table t
--> total: 10 accesses to 7 pages
-->   internal: 1 access to 1 page
-->   leaf: 6 accesses to 4 pages
-->   bucket: 1 access to 1 page
-->   data: 1 access to 1 page
-->   table header: 1 access to 1 page
-->   1 split, 0 merges, 0 redistributions
select id from t where grade = 'A';
--> id
--> 10
--> 30
--> 1. read leaf 6 of index by_grade: ["A": bucket 8 | "B": bucket 9 | "C": bucket 12]
--> 2. read bucket 8 of index by_grade: <7, 0> <7, 2>
--> 3. read data 7 of table t: 0:(10, "A") 3:(15, "C") 1:(20, "B") 2:(30, "A")
--> total: 3 accesses to 3 pages
-->   leaf: 1 access to 1 page
-->   bucket: 1 access to 1 page
-->   data: 1 access to 1 page
select grade from t where id = 20;
--> grade
--> "B"
--> 1. read internal 2 of index t_pkey: [20]
--> 2. read leaf 11 of index t_pkey: [20: <7, 1> | 30: <7, 2>]
--> 3. read data 7 of table t: 0:(10, "A") 3:(15, "C") 1:(20, "B") 2:(30, "A")
--> total: 3 accesses to 3 pages
-->   internal: 1 access to 1 page
-->   leaf: 1 access to 1 page
-->   data: 1 access to 1 page
select 1 as touches_no_page;
--> touches_no_page
--> 1
delete from t where id = 10;
--> 1. read internal 2 of index t_pkey: [20]
--> 2. read leaf 10 of index t_pkey: [10: <7, 0> | 15: <7, 3>]
--> 3. read data 7 of table t: 0:(10, "A") 3:(15, "C") 1:(20, "B") 2:(30, "A")
--> 4. read internal 2 of index t_pkey
--> 5. read leaf 10 of index t_pkey
--> 6. write leaf 10 of index t_pkey: [15: <7, 3> | 20: <7, 1> | 30: <7, 2>]
--> 7. write internal 2 of index t_pkey, now leaf: [15: <7, 3> | 20: <7, 1> | 30: <7, 2>]
--> 8. write leaf 11 of index t_pkey: [20: <7, 1> | 30: <7, 2>]
--> 9. merge leaf 11 of index t_pkey into 10
--> 10. free leaf 11 of index t_pkey
--> 11. allocate free list 11
--> 12. read leaf 10 of index t_pkey
--> 13. free leaf 10 of index t_pkey
--> 14. write free list 11
--> 15. read leaf 6 of index by_grade: ["A": bucket 8 | "B": bucket 9 | "C": bucket 12]
--> 16. read bucket 8 of index by_grade: <7, 0> <7, 2>
--> 17. write bucket 8 of index by_grade: <7, 2>
--> 18. write data 7 of table t: 3:(15, "C") 1:(20, "B") 2:(30, "A")
--> 19. write table header 1 of table t
--> total: 16 accesses to 7 pages
-->   internal: 3 accesses to 1 page
-->   leaf: 6 accesses to 3 pages
-->   bucket: 2 accesses to 1 page
-->   data: 2 accesses to 1 page
-->   table header: 1 access to 1 page
-->   free list: 2 accesses to 1 page
-->   0 splits, 1 merge, 0 redistributions
insert into t values (20, 'B');
--> error 23505: duplicate key (id) = (20) violates primary key t_pkey of table t
.trace on 1
select * from t where id >= 15;
--> id | grade
--> 15 | "C"
--> 20 | "B"
--> 30 | "A"
--> 1. read leaf 2 of index t_pkey: [15: <7, 3> | 20: <7, 1> | 30: <7, 2>]
--> the trace is cut after 1 step; the totals are whole
--> total: 2 accesses to 2 pages
-->   leaf: 1 access to 1 page
-->   data: 1 access to 1 page
.trace on 0
select * from t where id = 15;
--> id | grade
--> 15 | "C"
--> total: 2 accesses to 2 pages
-->   leaf: 1 access to 1 page
-->   data: 1 access to 1 page
.trace off
select count(*) from t;
--> count(*)
--> 3
.trace maybe
--> error 42601: .trace takes on or off, not maybe
--> hint: usage: .trace on [STEPS]|off
.trace on some
--> error 42601: .trace needs a whole number from 0 to 999999999, not some
--> hint: usage: .trace on [STEPS]|off
