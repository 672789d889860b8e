set memory_budget = '2MB';
set busy_timeout = '2s';
set use_indexes to Never;
show all;
--> name | value
--> "ansi" | "off"
--> "busy_timeout" | "2000"
--> "foreign_keys" | "on"
--> "memory_budget" | "2097152"
--> "read_only" | "off"
--> "statement_timeout" | "0"
--> "use_indexes" | "never"

set use_index = never;
--> error 42704: there is no setting named use_index
--> hint: did you mean use_indexes?
set use_indexes = sometimes;
--> error 22023: use_indexes must be auto, always or never, not sometimes
set ansi = 2;
--> error 22023: ansi must be on or off, not 2
set memory_budget = 10;
--> error 22023: memory_budget must be at least 65536 bytes, not 10
set memory_budget = '99999999999GB';
--> error 22023: memory_budget must be a number of bytes, or a size such as '64MB', not 99999999999GB
set statement_timeout = 'soon';
--> error 22023: statement_timeout must be a number of milliseconds, or a time such as '5s', not soon
show colour;
--> error 42704: there is no setting named colour
--> hint: the settings are ansi, busy_timeout, foreign_keys, memory_budget, read_only, statement_timeout, use_indexes

create table t (a integer);
insert into t values (5);
set read_only = on;
delete from t;
--> error 25006: cannot write: the connection is read-only
set read_only = off;

-- The same text means something else once ansi is on.
select count(*) from t where a = '5';
--> error 42804: cannot mix integer and text in a comparison
--> hint: write a string in quotes and a number without them, or use a cast
set ansi = on;
select count(*) from t where a = '5';
--> count(*)
--> 1
select "a" from t;
--> a
--> 5

analyze t;
analyze u;
--> error 42P01: table u does not exist
