// The syntax of SQL, in the course's spelling and the standard's.
//
// Every choice here is settled by the next few tokens, whatever called the rule, so parsing is linear and needs only
// ANTLR's fast SLL prediction. A rule that returns a tree is turned into it as soon as the rule ends.
parser grammar RowanParser;

options { tokenVocab = RowanLexer; }

tokens {
    // What rowan.sql.Classifier makes of: a parenthesis that holds a query, the "in" of position(a in b), the "day" of
    // interval '3' day, and a reserved type name.
    QUERY_OPEN, POSITION_IN, INTERVAL_UNIT, TYPE_WORD,

    // The keywords, each spelt as its token is named.
    ACTION, ADD, ALL, ALTER, ALWAYS, ANALYZE, AND, ANY, AS, ASC, AUTOINCREMENT, AUTO_INCREMENT, BEGIN, BETWEEN, BOTH,
    BTREE, BY, CASCADE, CASE, CAST, CHECK, CHECKPOINT, COLUMN, COMMIT, COMMITTED, CONFLICT, CONSTRAINT, CONTINUE,
    CREATE, CROSS, CURRENT, CURRENT_DATE, CURRENT_TIME, CURRENT_TIMESTAMP, DATA, DATE, DEFAULT, DEFERRED, DELETE, DESC,
    DISTINCT, DO, DROP, ELSE, END, ESCAPE, EXCEPT, EXCLUDE, EXCLUSIVE, EXISTS, EXPLAIN, FALSE, FETCH, FILTER, FIRST,
    FOLLOWING, FOR, FOREIGN, FOREIGNKEY, FROM, FULL, GENERATED, GROUP, GROUPS, HAVING, IDENTITY, IF, IGNORE, ILIKE,
    IMMEDIATE, IN, INCREMENT, INDEX, INNER, INSERT, INTERSECT, INTERVAL, INTO, IS, ISNULL, ISOLATION, JOIN, KEY, LAST,
    LATERAL, LAYOUT, LEADING, LEFT, LEVEL, LIKE, LIMIT, LOCALTIME, LOCALTIMESTAMP, MATCH, MATERIALIZED, NATURAL, NEXT,
    NO, NOT, NOTHING, NOTNULL, NULL, NULLS, OFFSET, ON, ONLY, OR, ORDER, ORDERBY, OTHERS, OUTER, OVER, OVERRIDING,
    PARTITION, PLAN, PRECEDING, PRECISION, PRIMARY, PRIMARYKEY, QUERY, RANGE, READ, RECURSIVE, REFERENCES, REGEXP,
    REINDEX, RELEASE, RENAME, REPEATABLE, REPLACE, RESTART, RESTRICT, RETURNING, RIGHT, ROLLBACK, ROW, ROWID, ROWS,
    SAVEPOINT, SELECT, SERIALIZABLE, SET, SHOW, SIMPLE, SOME, START, STRICT, SYSTEM, TABLE, THEN, TIES, TIME, TIMESTAMP,
    TO, TRAILING, TRANSACTION, TRUE, TRUNCATE, TYPE, UNBOUNDED, UNCOMMITTED, UNION, UNIQUE, UNKNOWN, UPDATE, USING,
    VACUUM, VALUE, VALUES, VARYING, VIEW, WHEN, WHERE, WINDOW, WITH, WITHOUT, WORK, WRITE, ZONE
}

statement
    : (dataStatement | explain | create | alterTable | drop | truncate | transaction | command) EOF
    ;

loneQuery      : query EOF ;
loneExpression : expression EOF ;
loneType       : typeName EOF ;

dataStatement : commonTables? (orderedQuery | insert | update | delete) ;
explain       : EXPLAIN (ANALYZE | '(' ANALYZE ')' | QUERY PLAN)? dataStatement ;

// Queries

query        : commonTables? orderedQuery ;
subquery     : QUERY_OPEN query ')' ;
commonTables : WITH RECURSIVE? commonTable (',' commonTable)* ;
commonTable  : name names? AS (NOT? MATERIALIZED)? subquery ;

orderedQuery : queryTerm (setOperator queryTerm)* orderBy? (limit offset? | offset limit?)? ;
setOperator  : (UNION | INTERSECT | EXCEPT) (ALL | DISTINCT)? ;
orderBy      : (ORDER BY | ORDERBY) sortKey (',' sortKey)* ;
sortKey      : expression (ASC | DESC)? (NULLS (FIRST | LAST))? ;
offset       : OFFSET expression (ROW | ROWS)? ;

queryTerm returns [rowan.sql.ast.Query tree]
    : select | values | subquery
    ;

limit
    : LIMIT (ALL | expression (',' expression)?)
    | FETCH (FIRST | NEXT) value? (ROW | ROWS) ONLY
    ;

select
    : SELECT (ALL | DISTINCT (ON '(' distinctOn=expressions ')')?)? selectItems
      (FROM tables)? where? (GROUP BY groupBy=expressions)? (HAVING expression)?
      (WINDOW namedWindow (',' namedWindow)*)?
    ;

selectItems : selectItem (',' selectItem)* ;
selectItem  : '*' | tableName '.' '*' | expression alias? ;
alias       : AS name | bareName ;
where       : WHERE expression ;

values : VALUES row (',' row)* ;

row returns [rowan.sql.ast.Expression.Row tree]
    : '(' expressions ')'
    | COURSE_OPEN courseValue (','? courseValue)* ')'
    ;

courseValue : ('+' | '-')? (literal | DOUBLE_QUOTED) ;

tables      : joinedTable (',' joinedTable)* ;
joinedTable : table join* ;

// Further conditions belong to earlier joins, as in: a join b join c on b.x = c.x on a.y = b.y
join          : NATURAL? (INNER | CROSS | (LEFT | RIGHT | FULL) OUTER?)? JOIN table joinCondition* ;
joinCondition : ON expression | USING names ;

table
    : (LATERAL? (subquery | name '(' expressions? ')') | tableName | '(' joinedTable ')') (alias names?)?
    ;

// Expressions. Each level is a flat list, and the builder applies precedence within it.

expressions : expression (',' expression)* ;

expression returns [rowan.sql.ast.Expression tree]
    : predicate ((AND | OR) predicate)*
    ;

predicate returns [rowan.sql.ast.Expression tree]
    : NOT* value test*
    ;

test
    : comparator ((ANY | SOME | ALL) subquery | comparand)
    | IS NOT? (NULL | UNKNOWN | TRUE | FALSE | DISTINCT FROM value)
    | NOT?
      ( BETWEEN value AND value | IN (subquery | '(' expressions? ')')
      | (LIKE | ILIKE) value (ESCAPE value)? | REGEXP value
      )
    | NOTNULL
    | ISNULL
    ;

comparator : EQUAL | NOT_EQUAL | '<' | '<=' | '>' | '>=' ;
comparand  : NOT? value ;
operand    : ('+' | '-' | '~')* primary ('::' typeName)* ;

value
    : operand
      (('+' | '-' | '*' | '/' | '%' | '^' | '||' | '|' | '&' | '<<' | '>>' | '~' | '~*' | '!~' | '!~*') operand)*
    ;

primary
    : literal
    | DEFAULT
    | '(' expressions ')'
    | EXISTS? subquery
    | CASE expression? when+ (ELSE otherwise=expression)? END
    | CAST '(' expression AS typeName ')'
    | (CURRENT_DATE | CURRENT_TIME | CURRENT_TIMESTAMP | LOCALTIME | LOCALTIMESTAMP) ('(' NUMBER? ')')?
    | reference
    ;

literal : NUMBER | STRING | HEX_STRING | PARAMETER | TRUE | FALSE | NULL ;
when    : WHEN expression THEN expression ;

// What begins with a word. A lone "text" matches as a column, and the builder makes it a string.
reference : typedLiteral | call | name ('.' name ('.' name)?)? ;

typedLiteral
    : (DATE | TIME | TIMESTAMP | INTERVAL | TYPE_WORD) STRING
    | INTERVAL (STRING | NUMBER | PARAMETER) INTERVAL_UNIT ('(' NUMBER ')')?
    ;

// One rule takes plain calls and those with keywords, such as trim(both 'x' from s), since telling them apart
// would mean looking past a whole argument.
call
    : (function=name | TYPE_WORD) '('
      ('*' | ((DISTINCT | ALL) expressions | side=(BOTH | LEADING | TRAILING)? expressions?) keywordArguments orderBy?)
      ')' (FILTER '(' where ')')? (OVER (windowName=name | window))?
    ;

keywordArguments : ((FROM | POSITION_IN) from=expression)? (FOR length=expression)? ;

namedWindow : name AS window ;
window      : '(' name? (PARTITION BY expressions)? orderBy? frame? ')' ;

frame
    : (ROWS | RANGE | GROUPS) (frameBound | BETWEEN frameBound AND frameBound)
      (EXCLUDE (CURRENT ROW | GROUP | TIES | NO OTHERS))?
    ;

frameBound : (UNBOUNDED | value) (PRECEDING | FOLLOWING) | CURRENT ROW ;

typeName
    : (TYPE_WORD | WORD | DATE | TIME | TIMESTAMP | INTERVAL) (PRECISION | VARYING)?
      ('(' NUMBER (',' NUMBER)? ')')? (WITHOUT TIME ZONE)?
    ;

// Changes to rows

insert
    : (INSERT (OR (REPLACE | IGNORE) | IGNORE)? | REPLACE) INTO tableName (AS name)? names?
      (OVERRIDING SYSTEM VALUE)? (query | DEFAULT VALUES) onConflict? returning?
    ;

onConflict  : ON CONFLICT (names | ON CONSTRAINT name)? DO (NOTHING | UPDATE assignments where?) ;
update      : UPDATE tableName alias? assignments (FROM tables)? where? returning? ;
delete      : DELETE FROM tableName alias? (USING tables)? where? returning? ;
assignments : SET assignment (',' assignment)* ;
assignment  : (name | names) EQUAL expression ;
returning   : RETURNING selectItems ;

// Changes to the schema

create : CREATE (createTable | createIndex | createView) ;

createTable
    : TABLE ifNotExists? tableName
      ('(' tableElement (',' tableElement)* ')' (indexOptions | traits)? | names? AS query (WITH NO? DATA)?)
    ;

// What SQLite must be asked for, and holds here of every table.
traits : (STRICT | WITHOUT ROWID) (',' (STRICT | WITHOUT ROWID))? ;

createIndex  : UNIQUE? INDEX ifNotExists? name? ON tableName (USING BTREE)? keyColumns indexOptions? ;
createView   : (OR REPLACE)? VIEW ifNotExists? tableName names? AS query ;
indexOptions : WITH '(' indexOption (',' indexOption)* ')' ;
indexOption  : ORDER EQUAL NUMBER | LAYOUT EQUAL (name | STRING | DEFAULT) ;

tableElement     : tableConstraint | columnDefinition ;
columnDefinition : name typeName columnOption* ;

columnOption
    : (CONSTRAINT name)?
      ( NOT? NULL | NOTNULL | DEFAULT value | primaryKey (ASC | DESC)? | UNIQUE | check | references
      | identity | AUTOINCREMENT | AUTO_INCREMENT
      )
    ;

tableConstraint
    : (CONSTRAINT name)? ((primaryKey | UNIQUE) keyColumns | check | (FOREIGN KEY | FOREIGNKEY) names references)
    ;

primaryKey     : PRIMARY KEY | PRIMARYKEY ;
keyColumns     : '(' keyColumn (',' keyColumn)* ')' ;
keyColumn      : name (ASC | DESC)? ;
check          : CHECK '(' expression ')' ;
references     : REFERENCES tableName names? (MATCH SIMPLE)? action* ;
action         : ON (DELETE | UPDATE) (NO ACTION | RESTRICT | CASCADE | SET (NULL | DEFAULT)) ;
identity       : GENERATED (ALWAYS | BY DEFAULT) AS IDENTITY ('(' identityOption (','? identityOption)* ')')? ;
identityOption : (START WITH? | INCREMENT BY?) wholeNumber ;
wholeNumber    : ('+' | '-')? NUMBER ;

alterTable : ALTER TABLE ifExists? ONLY? tableName alteration (',' alteration)* ;

alteration
    : ADD (tableConstraint | COLUMN? ifNotExists? columnDefinition)
    | DROP (primaryKey | (CONSTRAINT | COLUMN)? ifExists? name (CASCADE | RESTRICT)?)
    | RENAME (COLUMN? name)? TO name
    | ALTER COLUMN? name columnChange
    ;

columnChange
    : SET (DEFAULT expression | NOT NULL | NOTNULL)
    | DROP (DEFAULT | NOT NULL | NOTNULL | IDENTITY)
    | (SET DATA)? TYPE typeName (USING expression)?
    | ADD identity
    | RESTART WITH? wholeNumber
    ;

drop
    : DROP ((TABLE | VIEW) ifExists? tableNames | INDEX ifExists? index=tableName (ON owner=tableName)?)
      (CASCADE | RESTRICT)?
    ;

truncate    : TRUNCATE TABLE? tableNames ((RESTART | CONTINUE) IDENTITY)? (CASCADE | RESTRICT)? ;
ifExists    : IF EXISTS ;
ifNotExists : IF NOT EXISTS ;

// Commands

transaction
    : (BEGIN (DEFERRED | IMMEDIATE | EXCLUSIVE)? (TRANSACTION | WORK)? | START TRANSACTION)
      (transactionMode (','? transactionMode)*)?
    | (COMMIT | END) (TRANSACTION | WORK)?
    | ROLLBACK (TRANSACTION | WORK)? (TO SAVEPOINT? name)?
    | SET TRANSACTION isolation
    | SAVEPOINT name
    | RELEASE SAVEPOINT? name
    ;

transactionMode : isolation | READ (ONLY | WRITE) ;
isolation       : ISOLATION LEVEL (SERIALIZABLE | REPEATABLE READ | READ (COMMITTED | UNCOMMITTED)) ;

command
    : SET name (EQUAL | TO) setting
    | SHOW (name | ALL)
    | ANALYZE tableName?
    | REINDEX ((TABLE | INDEX)? tableName)?
    | VACUUM FULL?
    | CHECKPOINT
    ;

setting : name | STRING | wholeNumber | ON | TRUE | FALSE | DEFAULT ;

// Names. A keyword that neither of the last two rules lists is reserved.

tableNames : tableName (',' tableName)* ;
tableName  : name ('.' name)? ;
names      : '(' name (',' name)* ')' ;
name       : WORD | QUOTED_NAME | DOUBLE_QUOTED | plainKeyword | clauseKeyword ;
bareName   : WORD | QUOTED_NAME | DOUBLE_QUOTED | plainKeyword ;

plainKeyword
    : ACTION | ADD | ALWAYS | ANALYZE | ANY | AUTOINCREMENT | AUTO_INCREMENT | BEGIN | BTREE | CASCADE | CHECKPOINT
    | COMMIT | COMMITTED | CONFLICT | CONTINUE | CURRENT | DATA | DATE | DEFERRED | EXCLUDE | EXCLUSIVE | EXPLAIN
    | FIRST | FOLLOWING | GENERATED | GROUPS | IDENTITY | IF | IGNORE | IMMEDIATE | INCREMENT | INDEX | INTERVAL
    | ISOLATION | KEY | LAST | LAYOUT | LEVEL | MATCH | MATERIALIZED | NEXT | NO | NOTHING | NULLS | ONLY | OTHERS
    | OVERRIDING | PARTITION | PLAN | PRECEDING | QUERY | RANGE | READ | RECURSIVE | REINDEX | RELEASE | RENAME
    | REPEATABLE | REPLACE | RESTART | RESTRICT | ROLLBACK | ROW | ROWID | ROWS | SAVEPOINT | SERIALIZABLE | SHOW
    | SIMPLE | SOME | START | STRICT | SYSTEM | TIES | TIME | TIMESTAMP | TO | TRANSACTION | TRUNCATE | TYPE | UNBOUNDED
    | UNCOMMITTED | UNKNOWN | VACUUM | VALUE | VIEW | WORK | WRITE | ZONE
    ;

// These may follow an expression or a table, so as an alias they need "as".
clauseKeyword
    : CROSS | DO | END | ESCAPE | FETCH | FILTER | FULL | ILIKE | INNER | ISNULL | LEFT | NATURAL | OFFSET | OUTER
    | OVER | PRECISION | REGEXP | RETURNING | RIGHT | VARYING | WINDOW | WITHOUT
    ;
