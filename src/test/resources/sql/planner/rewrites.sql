create table dept (id integer primary key, name text);
create table emp (id integer primary key, dept integer, pay integer, boss integer);
create index emp_dept on emp (dept);
insert into dept values (1, 'roots'), (2, 'leaves'), (3, 'bark');
insert into emp values (1, 1, 50, null), (2, 1, 30, 1), (3, 2, 40, 1), (4, null, 10, 3);

-- Each table is narrowed by its own index before the join.
explain select * from emp, dept where emp.dept = 1 and dept.id = 2;
--> BlockLoopJoin inner  [estimated rows=2]
-->   IndexScan emp using emp_dept (dept = 1)  [estimated rows=2 pages=2]
-->   IndexScan dept using dept_pkey (id = 2)  [estimated rows=1 pages=2]
explain select * from emp join dept on emp.dept = dept.id where dept.id = 2;
--> HashJoin inner on emp.dept = dept.id  [estimated rows=1]
-->   IndexScan emp using emp_dept (dept = 2)  [estimated rows=1 pages=2]
-->   IndexScan dept using dept_pkey (id = 2)  [estimated rows=1 pages=2]
explain select * from emp a join emp b on a.pay = b.boss;
--> HashJoin inner on a.pay = b.boss  [estimated rows=4]
-->   TableScan emp a  [estimated rows=4 pages=1]
-->   TableScan emp b  [estimated rows=4 pages=1]

-- A condition goes through views, groups, unions and common tables.
create view paid as select dept, sum(pay) as total from emp group by dept;
explain select * from paid where dept = 1 and total > 5;
--> Filter sum(emp.pay) > 5  [estimated rows=1]
-->   Aggregate sum(emp.pay) group by emp.dept  [estimated rows=2]
-->     IndexScan emp using emp_dept (dept = 1)  [estimated rows=2 pages=2]
explain select * from (select id from emp union all select id from dept) u where id = 2;
--> Append  [estimated rows=2]
-->   IndexScan emp using emp_pkey (id = 2), index only  [estimated rows=1 pages=1]
-->   IndexScan dept using dept_pkey (id = 2), index only  [estimated rows=1 pages=1]
explain with e as (select * from emp) select pay from e where id = 2;
--> IndexScan emp using emp_pkey (id = 2)  [estimated rows=1 pages=2]
explain with e as (select * from emp) select * from e a, e b where a.id = b.boss;
--> HashJoin inner on emp.id = emp.boss  [estimated rows=1]
-->   SharedScan e  [estimated rows=4]
-->     TableScan emp  [estimated rows=4 pages=1]
-->   SharedScan e  [estimated rows=4]
select * from (select id from emp order by id limit 2) first where id > 1;
--> id
--> 2

-- An outer join stays one unless its null rows are rejected.
explain select * from dept left join emp on emp.dept = dept.id where pay > 30;
--> NestedLoopJoin inner  [estimated rows=2]
-->   Filter emp.pay > 30  [estimated rows=2]
-->     TableScan emp  [estimated rows=4 pages=1]
-->   IndexScan dept using dept_pkey (id = emp.dept)  [estimated rows=1 pages=2]
explain select name from dept left join emp on emp.dept = dept.id where pay is null;
--> Filter emp.pay is null  [estimated rows=1]
-->   NestedLoopJoin left  [estimated rows=4]
-->     TableScan dept  [estimated rows=3 pages=1]
-->     IndexScan emp using emp_dept (dept = dept.id)  [estimated rows=2 pages=2]
select name, pay from dept left join emp on emp.dept = dept.id and name = 'leaves' order by name;
--> name | pay
--> "bark" | NULL
--> "leaves" | 40
--> "roots" | NULL

explain select * from emp, dept where emp.dept = dept.id and pay = 1 or emp.dept = dept.id and name = 'bark';
--> NestedLoopJoin inner  [estimated rows=4]
-->   TableScan emp  [estimated rows=4 pages=1]
-->   Filter emp.pay = 1 or dept.name = 'bark'  [estimated rows=1]
-->     IndexScan dept using dept_pkey (id = emp.dept)  [estimated rows=1 pages=2]

explain select name from dept where exists (select * from emp where dept = dept.id and pay > 45);
--> NestedLoopJoin inner  [estimated rows=1]
-->   Distinct emp.dept  [estimated rows=1]
-->     Filter emp.pay > 45  [estimated rows=1]
-->       TableScan emp  [estimated rows=4 pages=1]
-->   IndexScan dept using dept_pkey (id = emp.dept)  [estimated rows=1 pages=2]
explain select name from dept where not exists (select * from emp where dept = dept.id);
--> NestedLoopJoin anti  [estimated rows=1]
-->   TableScan dept  [estimated rows=3 pages=1]
-->   IndexScan emp using emp_dept (dept = dept.id), index only  [estimated rows=2 pages=1]
explain select pay from emp where id in (select boss from emp);
--> NestedLoopJoin inner  [estimated rows=2]
-->   Distinct emp.boss  [estimated rows=2]
-->     TableScan emp  [estimated rows=4 pages=1]
-->   IndexScan emp using emp_pkey (id = emp.boss)  [estimated rows=1 pages=2]
select pay from emp where id in (select boss from emp) order by pay;
--> pay
--> 40
--> 50
select pay from emp where id not in (select boss from emp);
--> pay

-- With no index on boss, the counts are made in one pass.
explain select id, (select count(*) from emp under where under.boss = emp.id) from emp;
--> Project emp.id, coalesce(count(*), 0)  [estimated rows=4]
-->   HashJoin left on emp.id = under.boss  [estimated rows=4]
-->     TableScan emp  [estimated rows=4 pages=1]
-->     Aggregate count(*) group by under.boss  [estimated rows=2]
-->       TableScan emp under  [estimated rows=4 pages=1]
select id, (select count(*) from emp under where under.boss = emp.id) as reports from emp order by id;
--> id | reports
--> 1 | 2
--> 2 | 0
--> 3 | 1
--> 4 | 0
explain select id, (select count(*) from emp where emp.dept = dept.id) from dept;
--> Project dept.id, (subquery 1)  [estimated rows=3]
-->   TableScan dept  [estimated rows=3 pages=1]
-->   Subquery 1, correlated  [estimated rows=1]
-->     Aggregate count(*)  [estimated rows=1]
-->       IndexScan emp using emp_dept (dept = dept.id), index only  [estimated rows=2 pages=1]

-- What may fail is evaluated only where the query reaches it.
select case when id = 0 then 1 / 0 else id end as safe from dept order by id;
--> safe
--> 1
--> 2
--> 3
select count(*) from generate_series(1, 200) where case floor(random() * 2) when 0 then true when 1 then true end;
--> count(*)
--> 200

-- One table's index gives a join its order only if the order is on that table alone.
select dept.id, pay from dept join emp on emp.dept = dept.id order by dept.id, pay limit 2;
--> id | pay
--> 1 | 30
--> 1 | 50
