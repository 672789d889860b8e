-- Each of these is a commit that is only in the log.
insert into parent values (10, 'logged');
delete from parent where id = 2;
update long_text set body = upper(body) where id = 4;
create table late as select id, name from parent;

-- This outgrows the pool, so the log ends with pages that were never committed.
begin;
delete from child;
