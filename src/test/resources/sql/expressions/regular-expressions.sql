select 'abc' ~ 'b' as a, 'abc' ~ '^b' as b, 'ÀBC' ~* 'àb' as c, 'abc' !~ 'B' as d, 'abc' !~* 'B' as e, null ~ 'a' as f;
--> a | b | c | d | e | f
--> true | false | true | true | false | NULL
select 'abc' regexp 'c$' as a, 'abc' not regexp 'c$' as b, regexp_like('abc', 'B', 'i') as c, true = 'a' regexp 'a' as d;
--> a | b | c | d
--> true | false | true | true
select regexp_count('abab', 'a.') as n, regexp_substr('x12y345', '\d+') as digits, regexp_substr('x', '\d') as none;
--> n | digits | none
--> 2 | "12" | NULL
select substring('ann@example.org' from '@(.*)\.') as host, substring('hello' from 'l+') as whole;
--> host | whole
--> "example" | "ll"
select regexp_replace('a1b22', '\d+', '<\&>') as once, regexp_replace('a1b22', '(\w)(\d+)', '\2\1$\\', 'g') as every;
--> once | every
--> "a<1>b22" | "1a$\22b$\"
select regexp_replace('a😀', '', '-', 'g') as between_characters;
--> between_characters
--> "-a-😀-"

-- What Java would read differently.
select '5' ~ '[[:digit:]]' as a, 'd' ~ '[[:digit:]]' as b, '[' ~ '[[]' as c, '&' ~ '[a&&b]' as d, ']' ~ '[]a]' as e;
--> a | b | c | d | e
--> true | false | true | true | true
select E'a\n' ~ 'a$' as a, E'a\nb' ~ 'a.b' as b, 'a cat' ~ '\ycat\y' as c, 'scat' ~ '\mcat' as d;
--> a | b | c | d
--> false | true | true | false

select 'a' ~ '(';
--> error 22023: '(' is not a valid regular expression: unclosed group
select 'a' ~ '[[:vowel:]]';
--> error 22023: '[[:vowel:]]' is not a valid regular expression: unknown character class
select regexp_like('a', 'a', 'x');
--> error 22023: unknown flag in 'x'
--> hint: the flags are i to ignore case, c to respect it, and g to replace every match
select 1 ~ 'a';
--> error 42883: function regexp_like does not take (integer, text)
--> hint: it takes (text, text, [text])
select repeat('ab', 500000) ~ '^(a|b|cd)*$';
--> error 54001: the regular expression '^(a|b|cd)*$' is too complex for so long a text

-- The pattern may change from row to row.
create table rule (pattern text check (pattern ~ '^\S+$'));
insert into rule values ('^a'), ('^b'), ('c$');
insert into rule values ('a b');
--> error 23514: (pattern) = ('a b') violates check constraint rule_pattern_check of table rule
--> hint: it requires pattern ~ '^\S+$'
select pattern from rule where 'abc' ~ pattern;
--> pattern
--> "^a"
--> "c$"
select regexp_substr('a$[(b){2}', '\Q$[(b){2}\E$') as quoted;
--> quoted
--> "$[(b){2}"
select regexp_substr('abcdefghijj', '(a)(b)(c)(d)(e)(f)(g)(h)(i)(?i)(J){2}') as grouped;
--> grouped
--> "abcdefghijj"
