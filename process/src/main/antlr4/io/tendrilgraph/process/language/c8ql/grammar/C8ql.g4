// The read-only part of C8QL. The lexer sees ASCII letters as capitals.
grammar C8ql;

@parser::header {
import io.tendrilgraph.process.language.Position;
}

@parser::members {
/** Ends the parse at the token just read, so that what is left out needs no grammar. */
private void refuse(String feature) {
  throw Position.of(_input.LT(-1)).unsupported(feature);
}

private String lastWord() {
  return _input.LT(-1).getText().toUpperCase(java.util.Locale.ROOT);
}
}

request : (WITH collection (','? collection)*)? query EOF;

query : statement* RETURN DISTINCT? expr;

statement
  : FOR name (',' name (',' name)?)? IN (traversal | expr (traversal | hints)?)  # forStatement
  | FILTER expr                                                                  # filterStatement
  | LET name '=' expr                                                            # letStatement
  | SORT sortKey (',' sortKey)*                                                  # sortStatement
  | LIMIT expr (',' expr)?                                                       # limitStatement
  | COLLECT (groupKey (',' groupKey)* counter? | counter | otherCollect) otherCollect?  # collectStatement
  | (INSERT | UPDATE | REPLACE | REMOVE | UPSERT | SEARCH | WINDOW) {refuse(lastWord());}  # refusedStatement
  ;

hints : OPTIONS {refuse("OPTIONS on a FOR that is no traversal");};

sortKey : expr (ASC | DESC)?;

groupKey : name '=' expr;

counter : WITH COUNT INTO name;

otherCollect : (INTO | AGGREGATE | KEEP | OPTIONS) {refuse("COLLECT with " + lastWord());};

traversal
  : direction
    ( SHORTEST_PATH origin=expr TO target=expr edges
    | origin=expr edges (PRUNE prune=expr)?
    | (K_SHORTEST_PATHS | K_PATHS | ALL_SHORTEST_PATHS) {refuse(lastWord());}
    ) (OPTIONS object)?
  ;

direction : OUTBOUND | INBOUND | ANY;

edges : GRAPH (STRING | PARAMETER) | edgeCollection (',' edgeCollection)*;

edgeCollection : direction? collection;

collection : name | COLLECTION_PARAMETER;

expr
  : primary accessor*                                                # access
  | op=(NOT | '!' | '-' | '+') expr                                  # unary
  | expr op=('*' | '/' | '%') expr                                   # binary
  | expr op=('+' | '-') expr                                         # binary
  | expr op='..' expr                                                # binary
  | expr quantifier? op=('<' | '<=' | '>' | '>=') expr               # comparison
  | expr quantifier? NOT? op=IN expr                                 # comparison
  | expr (quantifier? op=('==' | '!=') | NOT? op=LIKE | other) expr  # comparison
  | expr op=(AND | '&&') expr                                        # binary
  | expr op=(OR | '||') expr                                         # binary
  | <assoc=right> expr '?' expr? ':' expr                            # ternary
  ;

quantifier : ALL | ANY | NONE;

other : ('=~' | '!~') {refuse("The operator " + lastWord());} | AT_LEAST {refuse("AT LEAST");};

accessor
  : '.' (word | PARAMETER)                                              # attribute
  | '[' expr ']'                                                        # index
  | '[' '*' (FILTER test=expr)? otherExpansion? (RETURN item=expr)? ']' # expansion
  ;

otherExpansion : ('*' | LIMIT) {refuse(lastWord() + " inside [*]");};

primary
  : value=(NULL | TRUE | FALSE | NUMBER | STRING | PARAMETER)  # literal
  | name '(' (query | expr (',' expr)*)? ')'                   # call
  | collection                                                 # reference
  | '[' (expr (',' expr)* ','?)? ']'                           # array
  | object                                                     # objectLiteral
  | '(' (query | expr) ')'                                     # brackets
  ;

object : '{' (field (',' field)* ','?)? '}';

field : (word | STRING | PARAMETER | '[' key=expr ']') ':' value=expr | name;

// Some keywords are only keywords in their places.
name : NAME | QUOTED_NAME | COUNT | KEEP | OPTIONS | PRUNE | SEARCH | TO;

word
  : name | AGGREGATE | ALL | ALL_SHORTEST_PATHS | AND | ANY | ASC | COLLECT | DESC | DISTINCT | FALSE | FILTER | FOR
  | GRAPH | IN | INBOUND | INSERT | INTO | K_PATHS | K_SHORTEST_PATHS | LET | LIKE | LIMIT | NONE | NOT | NULL | OR
  | OUTBOUND | REMOVE | REPLACE | RETURN | SHORTEST_PATH | SORT | TRUE | UPDATE | UPSERT | WINDOW | WITH
  ;

AGGREGATE : 'AGGREGATE';
ALL : 'ALL';
ALL_SHORTEST_PATHS : 'ALL_SHORTEST_PATHS';
AND : 'AND';
ANY : 'ANY';
ASC : 'ASC';
COLLECT : 'COLLECT';
COUNT : 'COUNT';
DESC : 'DESC';
DISTINCT : 'DISTINCT';
FALSE : 'FALSE';
FILTER : 'FILTER';
FOR : 'FOR';
GRAPH : 'GRAPH';
IN : 'IN';
INBOUND : 'INBOUND';
INSERT : 'INSERT';
INTO : 'INTO';
K_PATHS : 'K_PATHS';
K_SHORTEST_PATHS : 'K_SHORTEST_PATHS';
KEEP : 'KEEP';
LET : 'LET';
LIKE : 'LIKE';
LIMIT : 'LIMIT';
NONE : 'NONE';
NOT : 'NOT';
NULL : 'NULL';
OPTIONS : 'OPTIONS';
OR : 'OR';
OUTBOUND : 'OUTBOUND';
PRUNE : 'PRUNE';
REMOVE : 'REMOVE';
REPLACE : 'REPLACE';
RETURN : 'RETURN';
SEARCH : 'SEARCH';
SHORTEST_PATH : 'SHORTEST_PATH';
SORT : 'SORT';
TO : 'TO';
TRUE : 'TRUE';
UPDATE : 'UPDATE';
UPSERT : 'UPSERT';
WINDOW : 'WINDOW';
WITH : 'WITH';
AT_LEAST : 'AT' [ \t\r\n]+ 'LEAST' [ \t\r\n]* '(';

NAME : [\p{L}_$] [\p{L}0-9_]*;
QUOTED_NAME : '`' ('\\' . | ~[`\\])+ '`';
PARAMETER : '@' [\p{L}0-9_]+;
COLLECTION_PARAMETER : '@@' [\p{L}0-9_]+;
NUMBER : ([0-9]+ ('.' [0-9]+)? | '.' [0-9]+) ('E' [+-]? [0-9]+)?;
STRING : '"' ('\\' . | ~["\\])* '"' | '\'' ('\\' . | ~['\\])* '\'';

SPACE : ([ \t\r\n]+ | '//' ~[\r\n]* | '/*' .*? '*/') -> skip;
