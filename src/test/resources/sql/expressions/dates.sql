select date '2024-02-28' + 2 as a, 1 + date '2023-12-31' as b, date '2024-03-01' - date '2023-03-01' as c, date '2024-03-01' - '2024-02-01' as d;
--> a | b | c | d
--> 2024-03-01 | 2024-01-01 | 366 | 29
select date '2024-01-31' + interval '1 month' as a, timestamp '2024-03-31 10:00' - interval '1 month 1 day' as b, date '1998-12-01' - interval '90' day as c;
--> a | b | c
--> 2024-02-29 00:00:00 | 2024-02-28 10:00:00 | 1998-09-02 00:00:00
select timestamp '2024-03-01 10:00' - timestamp '2024-02-28 11:30' as a, time '23:00' + interval '2 hours' as b, date '2024-01-01' + time '10:00' as c;
--> a | b | c
--> 1 day 22:30:00 | 01:00:00 | 2024-01-01 10:00:00
select interval '1 year 14 months 3 days 4:05:06.5' as a, interval '1.5 months' as b, interval '2 days ago' as c, interval '-1 month 2 days' as d, interval '0 days' as e;
--> a | b | c | d | e
--> 2 years 2 mons 3 days 04:05:06.5 | 1 mon 15 days | -2 days | -1 mons +2 days | 00:00:00
select interval '1 month' / 2 as a, 3 * interval '20 minutes' as b, -interval '1 day' as c, interval '1 month' = interval '30 days' as d;
--> a | b | c | d
--> 15 days | 01:00:00 | -1 days | true
select date '2024-01-01' < timestamp '2024-01-01 00:00:01' as a, timestamp '2024-01-01 10:00' + '1 hour' as b;
--> a | b
--> true | 2024-01-01 11:00:00
select date '9999-12-31' + 1;
--> error 22008: 9999-12-31 + 1 is out of range
select date '2024-01-01' + 9223372036854775807;
--> error 22008: 2024-01-01 + 9223372036854775807 is out of range
select date '2024-01-01' + date '2024-01-01';
--> error 42883: there is no operator date + date
select interval '3 fortnights';
--> error 22007: '3 fortnights' is not a valid interval
--> hint: write it like '1 year 2 months 3 days 04:05:06'
select interval '1 day' / 0;
--> error 22012: division by zero

create table t (moment timestamp);
insert into t values ('2021-01-03 15:04:05.25');
select extract(year from moment) as a, extract(quarter from moment) as b, extract(dow from moment) as c, extract(week from moment) as d, extract(isoyear from moment) as e, extract(century from moment) as f from t;
--> a | b | c | d | e | f
--> 2021 | 1 | 0 | 53 | 2020 | 21
select extract(hour from moment) as a, extract(second from moment) as b, extract(epoch from moment) as c, date_part('doy', moment) as d, extract(epoch from date '1970-01-02') as e from t;
--> a | b | c | d | e
--> 15 | 5.250000 | 1609686245.250000 | 3 | 86400
select extract(month from interval '14 months') as a, extract(hour from interval '2 days 03:00') as b, extract(epoch from interval '1 year 1 day') as c, extract(minute from time '10:20') as d;
--> a | b | c | d
--> 2 | 3 | 31644000.000000 | 20
select extract(year from time '10:20');
--> error 22023: a time has no year
select date_part('yaer', moment) from t;
--> error 22023: unknown date or time field 'yaer'
--> hint: did you mean year?
select date_trunc('quarter', moment + interval '4 months') as a, date_trunc('week', moment) as b, date_trunc('hour', moment) as c, date_trunc('century', moment) as d from t;
--> a | b | c | d
--> 2021-04-01 00:00:00 | 2020-12-28 00:00:00 | 2021-01-03 15:00:00 | 2001-01-01 00:00:00
select age(timestamp '2001-04-10', timestamp '1957-06-13') as a, age(timestamp '2024-01-31 10:00', timestamp '2024-03-01') as b;
--> a | b
--> 43 years 9 mons 27 days | -1 mons -14:00:00
select make_date(2024, 2, 29) as a, make_time(1, 2, 3.5) as b, make_timestamp(2024, 1, 2, 3, 4, 5) as c, to_timestamp(86400.5) as d;
--> a | b | c | d
--> 2024-02-29 | 01:02:03.5 | 2024-01-02 03:04:05 | 1970-01-02 00:00:00.5
select make_date(2023, 2, 29);
--> error 22008: make_date(2023, 2, 29) is out of range
select now() = current_timestamp as a, current_date = now()::date as b, age(current_date) as c;
--> a | b | c
--> true | true | 00:00:00

select to_char(moment, 'YYYY-MM-DD"T"HH24:MI:SS.MS') as a, to_char(moment, 'Day, DD Mon YY HH12 am') as b, to_char(moment, 'FMMonth FMDDth, "Q"Q') as c from t;
--> a | b | c
--> "2021-01-03T15:04:05.250" | "Sunday   , 03 Jan 21 03 pm" | "January 3rd, Q1"
select to_char(moment, 'YYYY TZ') from t;
--> error 22023: the picture 'YYYY TZ' has an unknown field at character 7
--> hint: put other text in double quotes
select to_char(1234.567, '9,999.99') as a, to_char(-12, '9,999') as b, to_char(0.5, '0.00') as c, to_char(0.5, '9.99') as d, to_char(7, 'FM000') as e, to_char(1234, '99') as f, to_char(1.5, 'FM$999.99') as g, to_char(0, '999') as h;
--> a | b | c | d | e | f | g | h
--> " 1,234.57" | "   -12" | " 0.50" | "  .50" | "007" | " ##" | "$1.5" | "   0"
select to_date('05 Dec 2000', 'DD Mon YYYY') as a, to_date('3/2/24', 'MM/DD/YY') as b, to_timestamp('20240229 1:05 PM', 'YYYYMMDD HH:MI AM') as c;
--> a | b | c
--> 2000-12-05 | 2024-03-02 | 2024-02-29 13:05:00
select to_date('31/02/2024', 'DD/MM/YYYY');
--> error 22008: to_date('31/02/2024', 'DD/MM/YYYY') is out of range
select to_date('2024-01-01 extra', 'YYYY-MM-DD');
--> error 22007: '2024-01-01 extra' does not match the picture 'YYYY-MM-DD'

-- SQLite's functions.
select date('2024-01-31', '+1 month') as a, date('2024-02-10', 'start of month', '+1 month', '-1 day') as b, date('2024-01-01', 'weekday 0') as c;
--> a | b | c
--> 2024-03-02 | 2024-02-29 | 2024-01-07
select time(moment) as a, datetime(moment, '-90 minutes') as b, datetime(86400, 'unixepoch') as c, julianday('2000-01-01 12:00') as d, unixepoch('1970-01-02') as e, date(2451545) as f from t;
--> a | b | c | d | e | f
--> 15:04:05 | 2021-01-03 13:34:05 | 1970-01-02 00:00:00 | 2451545.0 | 86400 | 2000-01-01
select strftime('%Y-%m-%d %H:%M:%f %j %w %W %s %%', moment) as a, datetime('now', 'localtime') = date_trunc('second', now()) as b from t;
--> a | b
--> "2021-01-03 15:04:05.250 003 0 00 1609686245 %" | true
select date('2024-01-01', 'next week');
--> error 22023: unknown date modifier 'next week'
--> hint: modifiers are like '+3 days', 'start of month', 'weekday 0' and 'localtime'
select strftime('%Q', '2024-01-01');
--> error 22023: the format '%Q' has an unknown field %Q
