create table t (id integer primary key, status varchar(10), amount integer);
create table u (id integer primary key, note text);
insert into t values (1, 'keep', 5), (2, 'drop', 7), (3, 'status', 7);
insert into u values (1, 'one'), (4, 'four');

select STATUS, T.Amount + 1, amount as total from T where id = 1;
--> status | T.Amount + 1 | total
--> "keep" | 6 | 5
select statsu from t;
--> error 42703: column statsu does not exist
--> hint: did you mean status?
select * from tt;
--> error 42P01: table tt does not exist
--> hint: did you mean t?
select x.id from t;
--> error 42P01: table x is not in from
select t.id from t as x;
--> error 42P01: table t is not in from
--> hint: here that table goes by the name x
select id from t, u;
--> error 42702: column id is ambiguous
--> hint: write t.id or u.id
select * from t, t;
--> error 42712: from has two tables named t
--> hint: give one of them another name with as
select *;
--> error 42601: * needs a table: add a from clause
select amount * 2 as twice from t where twice > 1;
--> error 42703: column twice does not exist
--> hint: where applies before the select list has named it: repeat its expression

-- Double quotes make a string, unless that could be misread.
select id from t where status = "status";
--> id
--> 3
delete from t where "status" <> 'keep';
--> error 42702: "status" is a string here, but it spells the column t.status
--> hint: write status for the column, or 'status' for the string
select "amount" from t;
--> error 42702: "amount" is a string here, but it spells the column t.amount
--> hint: write amount for the column, or 'amount' for the string
select amount as total from t order by "total";
--> error 42702: "total" is a string here, but it spells the column total
--> hint: write total for the column, or 'total' for the string
select "other" from t where id = 1;
--> "other"
--> "other"
select id from t order by 'id';
--> error 42601: order by a constant string does nothing
--> hint: write a column's name without quotes

select * from t join u using (id);
--> id | status | amount | note
--> 1 | "keep" | 5 | "one"
select * from t natural full join u order by id;
--> id | status | amount | note
--> 1 | "keep" | 5 | "one"
--> 2 | "drop" | 7 | NULL
--> 3 | "status" | 7 | NULL
--> 4 | NULL | NULL | "four"
select u.*, id from t right join u using (id) order by id;
--> id | note | id
--> 1 | "one" | 1
--> 4 | "four" | 4
select * from t join u using (note);
--> error 42703: column note of using is not in the left table
select * from (select id, amount from t) as pairs (a, b, c);
--> error 42P10: pairs has 2 column(s), but 3 are named

select status, count(*) from t group by amount;
--> error 42803: column status has more than one value in a group
--> hint: add it to group by, or use it in an aggregate such as min(status)
select id, status, count(*) from t group by id order by id;
--> id | status | count(*)
--> 1 | "keep" | 1
--> 2 | "drop" | 1
--> 3 | "status" | 1
select amount + 1, count(*) as n from t group by amount + 1 having n > 1;
--> amount + 1 | n
--> 8 | 2
select amount + 2 from t group by amount + 1;
--> error 42803: column amount has more than one value in a group
--> hint: add it to group by, or use it in an aggregate such as min(amount)
select amount % 2 as odd, sum(amount) from t group by odd order by 2 desc;
--> odd | sum(amount)
--> 1 | 19
select count(*) from t group by 1;
--> error 42803: cannot group by count(*), which is computed from the groups
select id from t where count(*) > 1;
--> error 42803: the aggregate count cannot stand in where
--> hint: a condition on groups goes in having
select sum(count(*)) from t;
--> error 42803: the aggregate count cannot stand in another aggregate
select (select sum(t.amount)) as total from t;
--> total
--> 19
select id from t order by 2;
--> error 42P10: order by position 2 is not in the select list
select distinct amount from t order by id;
--> error 42P10: with select distinct, order by can use only what is in the select list
select distinct on (amount) amount, id from t order by amount, id desc;
--> amount | id
--> 5 | 1
--> 7 | 3
select id from t where rank() over (order by id) = 1;
--> error 42P20: a window function cannot stand in where
--> hint: compute it in a subquery, and use its column here

select (select id, note from u);
--> error 42601: the subquery gives 2 column(s) where 1 must stand
select id from t union select id, note from u;
--> error 42601: the queries of union must have as many columns as each other, not 1 and 2
select id from t union select note from u;
--> error 42804: cannot mix integer and text in column 1 of union
--> hint: write a string in quotes and a number without them, or use a cast
select id from t where (amount, id) > (7, 2);
--> id
--> 3
select id from t where (amount, id) in ((5, 1), (7, 1));
--> id
--> 1
select t.id, n from t, lateral (select t.amount * 2 as n) doubled where t.id = 1;
--> id | n
--> 1 | 10
select value from generate_series(5, 1, -2);
--> value
--> 5
--> 3
--> 1
select day from generate_series(date '2024-02-28', date '2024-03-01') day;
--> day
--> 2024-02-28
--> 2024-02-29
--> 2024-03-01
select id, (with w as (select t.amount as a) select (select max(a) from w) + a from w) as twice from t order by id;
--> id | twice
--> 1 | 10
--> 2 | 14
--> 3 | 14
with recursive r (n) as (select 1 union all select n / 2.0 from r where n > 0.3) select * from r;
--> n
--> 1
--> 0.50000000000000000000
--> 0.25000000000000000000
with recursive r (n) as (select n from r union all select 1) select * from r;
--> error 42P19: the recursive query r can name itself only in the last query of a union, with no order by
select table_name from information_schema.tables order by 1;
--> table_name
--> "t"
--> "u"
