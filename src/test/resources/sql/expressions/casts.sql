select 2.5::integer as a, (-2.5)::integer as b, 2.5::float::integer as c, ' 42 '::integer as d, true::integer as e, 2::boolean as f;
--> a | b | c | d | e | f
--> 3 | -3 | 2 | 42 | 1 | true
select 1.005::decimal(4,2) as a, 7::decimal(4,2) as b, 0.1::float::decimal as c, '1e3'::decimal as d, '.5'::float as e;
--> a | b | c | d | e
--> 1.01 | 7.00 | 0.1 | 1000 | 0.5
select 'abcdef'::varchar(3) as a, 12345::char(2) as b, 1.50::text as c, false::text as d, 'é😀x'::varchar(2) as e;
--> a | b | c | d | e
--> "abc" | "12" | "1.50" | "false" | "é😀"
select '2024/2/9'::date as a, '2024-02-29 13:45'::date as b, '2024-02-29T13:45:00.120'::timestamp as c, '1:02 pm'::time as d;
--> a | b | c | d
--> 2024-02-09 | 2024-02-29 | 2024-02-29 13:45:00.12 | 13:02:00
select '2024-02-29 00:30:00+01'::timestamp as a;
--> a
--> 2024-02-28 23:30:00
select (timestamp '1969-12-31 23:59:59')::date as a, (timestamp '1969-12-31 23:59:59')::time as b, (time '01:30')::interval as c;
--> a | b | c
--> 1969-12-31 | 23:59:59 | 01:30:00
select '\x00ff'::blob as a, 'a\\\001'::blob as b, x'00ff'::text as c;
--> a | b | c
--> \x00ff | \x615c01 | "\x00ff"
select 32768::smallint;
--> error 22003: 32768 is out of range for smallint
select 2147483648::integer;
--> error 22003: 2147483648 is out of range for integer
select 1e19::float::bigint;
--> error 22003: 1e+19 is out of range for bigint
select 'nan'::float::integer;
--> error 22003: NaN is out of range for integer
select 99.995::decimal(4,2);
--> error 22003: 99.995 is out of range for decimal(4,2)
select '12abc'::integer;
--> error 22P02: '12abc' is not a valid integer
select '1.5'::integer;
--> error 22P02: '1.5' is not a valid integer
select ''::integer;
--> error 22P02: '' is not a valid integer
select '1d'::float;
--> error 22P02: '1d' is not a valid double
select '1e999'::float;
--> error 22003: '1e999' is out of range for double
select '1e999999'::decimal;
--> error 54000: the number of digits in '1e999999' is over the limit of 1000
select 'maybe'::boolean;
--> error 22P02: 'maybe' is not a valid boolean
select '2023-02-29'::date;
--> error 22008: '2023-02-29' is not a valid date: a field is out of range
select '02/03/2024'::date;
--> error 22007: '02/03/2024' is not a valid date
--> hint: write it like '2024-02-29'
select '25:00'::time;
--> error 22008: '25:00' is not a valid time: a field is out of range
select '\xabc'::blob;
--> error 22P02: '\xabc' is not a valid blob
--> hint: write two hexadecimal digits for each byte
select (date '2024-01-01')::integer;
--> error 42846: cannot cast date to integer

-- Into a column, nothing is cut off, though decimals round to their scale.
create table t (i integer, d decimal(4,2), s char(5), day date, b boolean);
insert into t values (2.0, 1.005, 'héllo', '2024-02-29 00:00:00', true);
select * from t;
--> i | d | s | day | b
--> 2 | 1.01 | "héllo" | 2024-02-29 | true
insert into t (i) values (1.5);
--> error 22003: 1.5 is not a whole number, so it does not fit column t.i of type integer
--> hint: round it, or cast it to integer
insert into t (i) values (3000000000);
--> error 22003: 3000000000 is out of range for column t.i of type integer
insert into t (i) values ('1');
--> error 42804: column t.i has type integer, but the value has type text
--> hint: write a string in quotes and a number without them, or use a cast
insert into t (d) values (100);
--> error 22003: 100.00 is out of range for column t.d of type decimal(4,2)
insert into t (s) values ('hello!');
--> error 22001: 'hello!' is too long for column t.s of type char(5)
insert into t (s) values (1);
--> error 42804: column t.s has type char(5), but the value has type integer
--> hint: write a string in quotes and a number without them, or use a cast
insert into t (b) values (1);
--> error 42804: column t.b has type boolean, but the value has type integer
--> hint: a boolean is written true or false
insert into t (day) values ('soon');
--> error 22007: column t.day: 'soon' is not a valid date
--> hint: write it like '2024-02-29'
insert into t (day) values ('2024-02-29 10:00');
--> error 22007: column t.day: '2024-02-29 10:00' is not a valid date: it has a time of day
--> hint: a cast to date drops the time
insert into t (day) values (timestamp '2024-02-29 10:00');
--> error 22008: 2024-02-29 10:00:00 has a time of day, so it does not fit column t.day of type date
--> hint: a cast to date drops the time
update t set day = s;
--> error 42804: column t.day has type date, but the value has type char(5)
--> hint: use a cast
