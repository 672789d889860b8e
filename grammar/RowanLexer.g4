// The tokens of SQL.
//
// rowan.sql.Automaton runs these rules. A token is the longest match, and the earlier rule wins a tie, as always in
// ANTLR. But a dialect reads with the first group of rules and some of the modes at once, nothing backtracks, and a
// fragment may not use another. Keywords are WORDs here; the parser's grammar lists them.
lexer grammar RowanLexer;

// What rowan.sql.CourseRows makes of a word, and of the parenthesis that opens a row of plain literals.
tokens { BARE_STRING, COURSE_OPEN }

SPACE          : [ \t\r\n\f\u000B\u00A0\u2000-\u200B\u2028\u2029\u202F\u3000\uFEFF]+ ;
LINE_COMMENT   : '--' ~[\r\n]* ;

WORD           : LETTER (LETTER | [0-9$])* ;
QUOTED_NAME    : '`' (~'`' | '``')* '`' ;

NUMBER         : MANTISSA ([eE] [+-]? [0-9]+)? ;
HEX_NUMBER     : '0x' [0-9a-fA-F]+ ;
HEX_STRING     : [xX] '\'' ~'\''* '\'' ;
ESCAPED_STRING : [eE] '\'' (~['\\] | '\\' . | '\'\'')* '\'' ;
// Only the opening tag: no automaton can find the same tag again, so the scanner does.
DOLLAR_STRING  : '$' (LETTER (LETTER | [0-9])*)? '$' ;
PARAMETER      : '?' ;

// A number run into a word, and how PostgreSQL's dumps write "like". Also any character that begins no token.
INVALID        : MANTISSA LETTER (LETTER | [0-9])* | '!'? '~~' '*'? ;

SEMICOLON      : ';' ;
OPEN           : '(' ;
CLOSE          : ')' ;
COMMA          : ',' ;
DOT            : '.' ;
DOUBLE_COLON   : '::' ;
PLUS           : '+' ;
MINUS          : '-' ;
STAR           : '*' ;
SLASH          : '/' ;
PERCENT        : '%' ;
CARET          : '^' ;
BARS           : '||' ;
BAR            : '|' ;
AMPERSAND      : '&' ;
SHIFT_LEFT     : '<<' ;
SHIFT_RIGHT    : '>>' ;
TILDE          : '~' ;
TILDE_STAR     : '~*' ;
NOT_TILDE      : '!~' ;
NOT_TILDE_STAR : '!~*' ;
EQUAL          : '=' | '==' ;
NOT_EQUAL      : '<>' | '!=' ;
LESS           : '<' ;
LESS_EQUAL     : '<=' ;
GREATER        : '>' ;
GREATER_EQUAL  : '>=' ;

// All scripts' letters, without the blocks that hold spaces, curly quotes, dashes and mathematical signs.
fragment LETTER      : [a-zA-Z_\u00B5\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u1FFF\u2C00-\u2FFF\u3001-\uFEFE\uFF10-\uFFFC] ;
fragment MANTISSA    : [0-9]+ ('.' [0-9]*)? | '.' [0-9]+ ;
fragment COMMENT_END : (~'*' | '*'+ ~[*/])* '*'+ '/' ;

mode STANDARD;

STRING         : [nN]? '\'' (~'\'' | '\'\'')* '\'' ;
DOUBLE_QUOTED  : '"' (~'"' | '""')* '"' ;
BLOCK_COMMENT  : '/*' COMMENT_END ;

mode BRACKETS;

BRACKETED_NAME : '[' ~']'* ']' ;

mode MYSQL;

MYSQL_STRING
    : [nN]? '\'' (~['\\] | '\\' . | '\'\'')* '\''
    | '"' (~["\\] | '\\' . | '""')* '"'
    ;

// What stands between /*!40101 and */ is SQL, so only those two marks are passed over. No server has version 999999.
MYSQL_COMMENT
    : '#' ~[\r\n]*
    | '/*' ('*'+ '/' | (~[*!] | '*'+ ~[*/] | '!999999') COMMENT_END)
    | '/*!' [0-9]*
    | '*/'
    ;
