set memory_budget = '2MB';
set busy_timeout = '2s';
set use_indexes to Never;
show all;

set use_index = never;
set use_indexes = sometimes;
set ansi = 2;
set memory_budget = 10;
set memory_budget = '99999999999GB';
set statement_timeout = 'soon';
show colour;

create table t (a integer);
insert into t values (5);
set read_only = on;
delete from t;
set read_only = off;

-- The same text means something else once ansi is on.
select count(*) from t where a = '5';
set ansi = on;
select count(*) from t where a = '5';
select "a" from t;

analyze t;
analyze u;
