-- Lengths and places count code points.
select length('é😀x') as a, octet_length('é😀x') as b, strpos('é😀x', 'x') as c, position('z' in 'abc') as d, ascii('😀') as e;
--> a | b | c | d | e
--> 3 | 7 | 3 | 0 | 128512
select substr('é😀xyz', 2, 2) as a, substr('hello', 0, 3) as b, substr('hello', -1) as c, substring('hello' from 4 for 9) as d, substr('hello', 9) as e;
--> a | b | c | d | e
--> "😀x" | "he" | "hello" | "lo" | ""
select substr('hello', -9223372036854775807, 9223372036854775807) as a, substr('hello', 2, 9223372036854775807) as b;
--> a | b
--> "" | "ello"
select substr('hello', 1, -1);
--> error 22023: the length of a substring cannot be negative, as -1 is
select left('héllo', 2) as a, left('héllo', -2) as b, right('héllo', 4) as c, right('héllo', -2) as d, right('hi', 9) as e, left('hi', -9) as f;
--> a | b | c | d | e | f
--> "hé" | "hél" | "éllo" | "llo" | "hi" | ""
select upper('héllo') as a, lower('HÉLLO') as b, initcap('hello wORLD-2nd') as c, reverse('é😀x') as d, chr(128512) as e;
--> a | b | c | d | e
--> "HÉLLO" | "héllo" | "Hello World-2nd" | "x😀é" | "😀"
select trim('  a b  ') as a, ltrim('xéxa', 'éx') as b, rtrim('aé ', 'é ') as c, trim(both 'x' from 'xxx') as d;
--> a | b | c | d
--> "a b" | "a" | "a" | ""
select replace('banana', 'an', 'o') as a, replace('abc', '', 'x') as b, translate('héllo', 'élo', 'e1') as c, starts_with('abc', 'ab') as d, starts_with('a', 'ab') as e;
--> a | b | c | d | e
--> "booa" | "abc" | "he11" | true | false
select lpad('7', 3, '0') as a, rpad('é', 4, 'xy') as b, lpad('hello', 2) as c, lpad('a', -1) as d, rpad('a', 3, '') as e, repeat('ab', 2) as f, repeat('a', -1) as g;
--> a | b | c | d | e | f | g
--> "007" | "éxyx" | "he" | "" | "a" | "abab" | ""
select split_part('a,b,c', ',', 2) as a, split_part('a,b,c', ',', -1) as b, split_part('a,b', ',', 3) as c, split_part('a,b,', ',', -2) as d, split_part('a,b', ',', -3) as e;
--> a | b | c | d | e
--> "b" | "c" | "" | "b" | ""
select 'a' || 'b' as a, 'n' || 1 as b, 1.5 || 'x' as c, 'a' || null as d, concat('a', null, 1) as e, concat_ws('-', 'a', null, 'b') as f, concat_ws(null, 'a') as g;
--> a | b | c | d | e | f | g
--> "ab" | "n1" | "1.5x" | NULL | "a1" | "a-b" | NULL
select 1 || 2;
--> error 42883: there is no operator integer || integer
select length(12);
--> error 42883: function length does not take (integer)
--> hint: it takes (text) or (blob)
select chr(55296);
--> error 22023: 55296 is not the number of a character
select md5('abc') as a, to_hex(255) as b, encode('abc', 'base64') as c, convert_from(decode('c3a9', 'hex'), 'UTF8') as d, quote_literal('it''s') as e;
--> a | b | c | d | e
--> "900150983cd24fb0d6963f7d28e17f72" | "ff" | "YWJj" | "é" | "'it''s'"
select convert_from(decode('ff', 'hex'), 'UTF8');
--> error 22021: \xff is not valid UTF-8
select hex('é') as a, unhex('00FF') || x'01' as b, substr(x'010203', 2, 1) as c, length(zeroblob(3)) as d, instr('abc', 'c') as e, quote(null) as f;
--> a | b | c | d | e | f
--> "C3A9" | \x00ff01 | \x02 | 3 | 3 | "NULL"
select typeof(1) as a, typeof(1.5) as b, typeof('a') as c, typeof(null + 1) as d, pg_typeof('a'::varchar(3)) as e;
--> a | b | c | d | e
--> "integer" | "decimal" | "text" | "null" | "varchar(3)"
select format('%s is %L, 100%%', 'it', 'o''k') as a, format('[%5s][%-5s]', 'a', 'b') as b;
--> a | b
--> "it is 'o''k', 100%" | "[    a][b    ]"
select printf('%05d %.2f', -42, 2.675) as a;
--> a
--> "-0042 2.68"
select printf('%s and %s', 'one');
--> error 22023: the format '%s and %s' has more fields than there are values
select printf('%d', 'one');
--> error 22023: the format '%d' needs a number, not 'one'

-- A result past the size limit is refused before it is made.
select repeat('ab', 9223372036854775807);
--> error 54000: the size of a value in bytes is over the limit of 20971520
select lpad('a', 2000000000);
--> error 54000: the size of a value in bytes is over the limit of 20971520
select replace(repeat('a', 100000), 'a', repeat('b', 100000));
--> error 54000: the size of a value in bytes is over the limit of 20971520
select repeat('a', 11000000) || repeat('b', 11000000);
--> error 54000: the size of a value in bytes is over the limit of 20971520
select printf('%2000000000s', 'a');
--> error 54000: the size of a value in bytes is over the limit of 20971520
