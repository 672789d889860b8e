create table t (g integer, i bigint, d decimal(6,2), f float, s text, b boolean);
select count(*) as a, sum(i) as b, avg(d) as c, min(s) as d, string_agg(s, ',') as e, bool_and(b) as f, stddev(f) as g from t;
--> a | b | c | d | e | f | g
--> 0 | NULL | NULL | NULL | NULL | NULL | NULL
select total(i) as a from t;
--> a
--> 0.0
insert into t values (1, 1, 1.25, 2, 'b', true), (1, 2, 2.50, 4, 'a', false), (1, null, null, null, null, null), (2, 5, 0.01, 9, '', true);
select g, count(*) as a, count(i) as b, sum(i) as c, avg(i) as d, sum(d) as e, avg(d) as f, avg(f) as h from t group by g order by g;
--> g | a | b | c | d | e | f | h
--> 1 | 3 | 2 | 3 | 1.5 | 3.75 | 1.8750000000000000 | 3.0
--> 2 | 1 | 1 | 5 | 5.0 | 0.01 | 0.01000000000000000000 | 9.0
select g, min(i) as a, max(d) as b, max(f) as c, min(s) as d, string_agg(s, '; ') as e, every(b) as f, bool_or(b) as h from t group by g order by g;
--> g | a | b | c | d | e | f | h
--> 1 | 1 | 2.50 | 4.0 | "a" | "b; a" | false | true
--> 2 | 5 | 0.01 | 9.0 | "" | "" | true | true
select g, variance(f) as a, var_pop(f) as b, stddev(f) as c, stddev_pop(f) as d from t group by g order by g;
--> g | a | b | c | d
--> 1 | 2.0 | 1.0 | 1.4142135623730951 | 1.0
--> 2 | NULL | 0.0 | NULL | 0.0
select group_concat(i) as a, sum(null) as b, max(null) as c from t;
--> a | b | c
--> "1,2,5" | NULL | NULL
select sum(i * interval '1 hour') as a, avg(i * interval '1 hour') as b from t;
--> a | b
--> 08:00:00 | 02:40:00
select sum(s) from t;
--> error 42883: function sum does not take (text)
--> hint: it takes one number
select max(i, g) from t;
--> error 42883: function max does not take (bigint, integer)
--> hint: it takes one value; least and greatest take several

-- Only the final sum of integers must fit.
create table big (i bigint);
insert into big values (9223372036854775807), (9223372036854775807);
select sum(i) from big;
--> error 22003: the sum is out of range for bigint
--> hint: cast the values to decimal
select avg(i) as a, sum(i::decimal) as b, sum(i * 0.01) as c from big;
--> a | b | c
--> 9.223372036854776e+18 | 18446744073709551614 | 184467440737095516.14
insert into big values (-9223372036854775807);
select sum(i) as a from big;
--> a
--> 9223372036854775807
