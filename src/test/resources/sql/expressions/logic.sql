select null and false as a, null and true as b, null or true as c, null or false as d, not null as e;
--> a | b | c | d | e
--> false | NULL | true | NULL | NULL
select 1 = 1.0 as a, 1.10 = 1.1 as b, 2 < 2.5::float as c, 'B' < 'a' as d, null = null as e, false < true as f;
--> a | b | c | d | e | f
--> true | true | true | true | NULL | true
select null is not distinct from null as a, 1 is distinct from null as b, 1 is distinct from 1.0 as c;
--> a | b | c
--> true | true | false
select 1 = 'one';
--> error 42804: cannot mix integer and text in a comparison
--> hint: write a string in quotes and a number without them, or use a cast
select 1 where 1;
--> error 42804: where needs a boolean, not integer
--> hint: compare the value with another

-- Short lists are searched and long ones hashed, with the same answers.
create table t (i integer, d decimal(6,2), f float, s text, day date);
insert into t values (1, 1.50, 0, 'a', '2024-01-01'), (9, 10, 9.5, 'z', '2024-01-09'), (null, null, null, null, null);
select i in (1, 2) as a, i in (1, null) as b, i not in (1, 2, 3, 4, 5, 6, 7) as c, i in (1, 2, 3, 4, 5, 6, null) as d from t;
--> a | b | c | d
--> true | true | false | true
--> false | NULL | true | NULL
--> NULL | NULL | NULL | NULL
select d in (1.5, 2, 3, 4, 5, 6, 10.000) as a, f in (-0.0::float, 2, 3, 4, 5, 6, 7) as b, s in ('a', 'b', 'c', 'd', 'e', 'f', 'g') as c from t;
--> a | b | c
--> true | true | true
--> true | false | false
--> NULL | NULL | NULL
select i in (1.0, 2.5) as a, i in (d, f, 9, 10, 11, 12, 13) as b, day in ('2024/1/9', '2024-02-01') as c from t;
--> a | b | c
--> true | false | false
--> false | true | true
--> NULL | NULL | NULL
select i in (1, 'a') from t;
--> error 42804: cannot mix integer and text in an in list
--> hint: write a string in quotes and a number without them, or use a cast

-- Only the branch that is reached is evaluated.
select case when i > 0 then 'some' when i = 0 then cast(1 / 0 as text) else 'none' end as a, coalesce(i, 0, 1 / (i - i)) as b from t;
--> a | b
--> "some" | 1
--> "some" | 9
--> "none" | 0
select case when i = 1 then i when i = 9 then d end as a, coalesce(day, '2000-01-01') as b from t;
--> a | b
--> 1 | 2024-01-01
--> 10.00 | 2024-01-09
--> NULL | 2000-01-01
select case when true then 1 else 'a' end;
--> error 42804: cannot mix integer and text in the results of case
--> hint: write a string in quotes and a number without them, or use a cast
select nullif(1, 1) as a, nullif(1, 2) as b, nullif(1, null) as c, greatest(1, 2.5, null) as d, least('b', 'a') as e;
--> a | b | c | d | e
--> NULL | 1 | 1 | 2.5 | "a"
select ifnull(null, 2) as a, iif(1 > 2, 'yes', 'no') as b, nullif(5, 2.5) / 2 as c;
--> a | b | c
--> 2 | "no" | 2
select nullif(i, 1 / 0) as a from t where i is null;
--> a
--> NULL
select nullif(1);
--> error 42883: function nullif does not take (integer)
--> hint: it takes two values

-- A wrong literal is refused even when no row reaches it.
create table nothing_yet (day date);
select * from nothing_yet where day = '2024-02-30';
--> error 22008: '2024-02-30' is not a valid date: a field is out of range

select 'abc' like 'a%' as a, 'abc' like '%b%' as b, 'abc' like '_b' as c, 'abc' like 'A%' as d, 'ÀB' ilike 'à_' as e, '😀' like '_' as f;
--> a | b | c | d | e | f
--> true | true | false | false | true | true
select '50%' like '50\%' as a, '50x' like '50\%' as b, 'a_' like 'a!_' escape '!' as c, 'a\b' like 'a\b' escape '' as d, 'a' like null as e;
--> a | b | c | d | e
--> true | false | true | true | NULL
select 'a' like 'a' escape 'xy';
--> error 22025: the escape 'xy' is more than one character
select 'ab' like 'a\';
--> error 22025: the pattern 'a\' ends in its escape character
--> hint: write that character twice, or add escape ''
select 1 like '1';
--> error 42804: like needs text, not integer
--> hint: cast the value to text
select repeat('a', 1000000) like repeat('%a', 1000) || '%b' as a, repeat('a', 1000000) like '%' || repeat('a', 100000) || 'b%' as b;
--> a | b
--> false | false
