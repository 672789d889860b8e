-- A null that settles the result spares the other operands, which might fail.
create table t (a integer, z integer);
insert into t values (6, 0);
select a / z + null as s, - cast(null as real) * (a / z) as p, a / z > null as c, nullif(null, a / z) as n from t;
--> s | p | c | n
--> NULL | NULL | NULL | NULL
select count(*) as n from t where not (a / z) between null and null;
--> n
--> 0
select count(*) as n from t where null = a / z or a = 6;
--> n
--> 1
select sum(a / z) * null as s from t;
--> s
--> NULL
-- Where the null does not settle it, the error stays.
select coalesce(null, a / z) from t;
--> error 22012: division by zero
select a / z is distinct from null from t;
--> error 22012: division by zero
select nullif(a / z, null) from t;
--> error 22012: division by zero
-- No value is in an empty set, not even null.
create table e (x integer);
select 1 in () as a, null in () as b, null not in () as c, null in (select * from e) as d, null not in (select x from e) as e;
--> a | b | c | d | e
--> false | false | true | false | true
select 1.23 in (select * from e) as a, 1 in (2, null) as b, 1 not in (1, null) as c, null in (1) as d;
--> a | b | c | d
--> false | NULL | false | NULL
