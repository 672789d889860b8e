-- Every type and kind of definition, with values that are easily written wrongly.
set ansi = on;
create table "Odd ""Name""" (
  "select" integer generated always as identity (start with -5 increment by -2) primary key,
  user varchar(20) default 'it''s' check (user <> 'root'),
  code char(4) unique,
  amount decimal(30,10) default '5',
  ratio double default 1e3,
  big bigint,
  ok boolean,
  bytes blob default x'00ff',
  day date default current_date,
  at time,
  moment timestamp default datetime('now')
) with (order = 4);
insert into "Odd ""Name""" (user, code, amount, ratio, big, ok, bytes, day, at, moment) values
  (E'a\r\nb\t\\ \\. \\N', 'a ', -12345678901234567890.0123456789, -0e0, -9223372036854775808, true, x'',
   '0001-01-01', '00:00', '9999-12-31 23:59:59.999999'),
  ('🌳 ; -- "', '', 0, 'NaN', 9223372036854775807, false, x'5c0a00', '2024-02-29', '23:59:59.000001', '1969-12-31 23:59:59.5'),
  (null, null, null, '-Infinity', null, null, null, null, null, null),
  ('\.', null, 1, 4.9e-324, 0, null, null, null, null, null),
  ('gone', null, 1, 0.1e0, 0, null, null, null, null, null);
delete from "Odd ""Name""" where user = 'gone';
create index by_big on "Odd ""Name""" (big desc, ok) with (layout = textbook);
create index by_big_again on "Odd ""Name""" (big desc, ok);

create table hen (id integer primary key, egg integer);
create table egg (id integer primary key, hen integer references hen on delete cascade);
alter table hen add foreign key (egg) references egg on update set null;
create unique index egg on egg (hen);
insert into hen values (1, null), (2, null);
insert into egg values (7, 1);
update hen set egg = 7 where id = 1;

create table bag (n integer);
insert into bag values (3), (1), (3), (null);

create view least_of (n) as select n from bag orderby n limit 1;
create view a_first as
  select ifnull(n, -1) as n, iif(n is null, 'none', 'some') as kind, cast(2 as double) / 4 as half from least_of;
create view listed as select group_concat(n order by n desc) as list from bag where n == '3' or n < 2;
