create table p (id serial primary key, code varchar(8) not null unique, price decimal(6,2) default 0 check (price >= 0));
create table c (p integer references p on delete cascade, n integer, primary key (p, n));
create view v as select code from p;
select * from information_schema.tables;
--> table_catalog | table_schema | table_name | table_type
--> "rowan" | "public" | "c" | "BASE TABLE"
--> "rowan" | "public" | "p" | "BASE TABLE"
--> "rowan" | "public" | "v" | "VIEW"
select table_name, column_name, ordinal_position, column_default, is_nullable, data_type, character_maximum_length,
  numeric_precision, numeric_scale, is_identity from information_schema.columns;
--> table_name | column_name | ordinal_position | column_default | is_nullable | data_type | character_maximum_length | numeric_precision | numeric_scale | is_identity
--> "c" | "p" | 1 | NULL | "NO" | "integer" | NULL | NULL | NULL | "NO"
--> "c" | "n" | 2 | NULL | "NO" | "integer" | NULL | NULL | NULL | "NO"
--> "p" | "id" | 1 | NULL | "NO" | "integer" | NULL | NULL | NULL | "YES"
--> "p" | "code" | 2 | NULL | "NO" | "varchar" | 8 | NULL | NULL | "NO"
--> "p" | "price" | 3 | "0" | "YES" | "decimal" | NULL | 6 | 2 | "NO"
--> "v" | "code" | 1 | NULL | "YES" | "varchar" | 8 | NULL | NULL | "NO"
select constraint_name, table_name, constraint_type from information_schema.table_constraints;
--> constraint_name | table_name | constraint_type
--> "c_pkey" | "c" | "PRIMARY KEY"
--> "c_p_fkey" | "c" | "FOREIGN KEY"
--> "p_pkey" | "p" | "PRIMARY KEY"
--> "p_code_key" | "p" | "UNIQUE"
--> "p_price_check" | "p" | "CHECK"
select constraint_name, column_name, ordinal_position from information_schema.key_column_usage where table_name = 'c';
--> constraint_name | column_name | ordinal_position
--> "c_pkey" | "p" | 1
--> "c_pkey" | "n" | 2
--> "c_p_fkey" | "p" | 1
select constraint_name, unique_constraint_name, update_rule, delete_rule from information_schema.referential_constraints;
--> constraint_name | unique_constraint_name | update_rule | delete_rule
--> "c_p_fkey" | "p_pkey" | "NO ACTION" | "CASCADE"
select table_name, view_definition from information_schema.views;
--> table_name | view_definition
--> "v" | "select code from p"
