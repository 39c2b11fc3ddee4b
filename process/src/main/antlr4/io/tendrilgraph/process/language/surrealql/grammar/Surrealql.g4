// The SurrealQL that Tendril runs. What it leaves out fails to parse, and Refusals then names it.
// The lexer sees ASCII letters as capitals.
grammar Surrealql;

request : statements EOF ;
statements : ';'* (statement (';'+ statement)* ';'*)? ;

statement
    : LET PARAMETER '=' value                                  # let
    | RETURN value                                             # return
    | FOR PARAMETER IN value '{' statements '}'                # for
    | DEFINE FIELD OVERWRITE? fieldPath ON TABLE? word TYPE type  # define
    | INFO FOR TABLE word                                      # info
    | value                                                    # bare
    ;

value : query | expr ;

query
    : SELECT projection (OMIT fieldPath (',' fieldPath)*)? FROM ONLY? expr (',' expr)* where?
      (ORDER BY? sortKey (',' sortKey)*)? (limit offset? | offset limit?)?  # select
    | CREATE ONLY? target (',' target)* data? output?          # create
    | INSERT RELATION? INTO word expr output?                  # insert
    | RELATE ONLY? primary (OUT edge OUT | BACK edge BACK) primary data? output?  # relate
    | UPDATE ONLY? expr (',' expr)* data? where? output?       # update
    | DELETE FROM? ONLY? expr (',' expr)* where? output?       # delete
    ;

projection : VALUE expr | column (',' column)* ;
column : '*' | expr (AS word ('.' word)*)? ;
where : WHERE expr ;
sortKey : expr (ASC | DESC)? ;
limit : LIMIT BY? expr ;
offset : START AT? expr ;
output : RETURN projection ;
target : '|' word ':' integer ('..' integer)? '|' | expr ;
edge : recordId | word ;

data
    : SET assignment (',' assignment)*
    | UNSET fieldPath (',' fieldPath)*
    | (CONTENT | MERGE) expr
    ;
assignment : fieldPath op=('=' | '+=' | '-=') expr ;
fieldPath : word part* ;
type : word ('<' type '>')? ;

expr
    : op=('!' | '-') expr                                      # prefixed
    | expr op=('??' | '?:') expr                               # binary
    | expr op=('..' | '..=') expr                              # span
    | expr op=('*' | '/' | '%') expr                           # binary
    | expr op=('+' | '-') expr                                 # binary
    | expr (op=('<' | '<=' | '>' | '>=' | IN | INSIDE | CONTAINS | CONTAINSNOT | CONTAINSALL
        | CONTAINSANY | CONTAINSNONE) | NOT op=IN) expr        # binary
    | expr (op=('=' | '==' | '!=') | op=IS NOT?) expr          # binary
    | expr op=(AND | '&&') expr                                # binary
    | expr op=(OR | '||') expr                                 # binary
    | (primary | name | arrow | SELF recursion?) part*         # path
    ;

primary
    : recordId                                                 # record
    | token=(NONE | NULL | TRUE | FALSE | INTEGER | FLOAT | STRING | RECORD_STRING)  # literal
    | PARAMETER                                                # parameter
    | '[' (expr (',' expr)* ','?)? ']'                         # array
    | '{' (entry (',' entry)* ','?)? '}'                       # object
    | '(' coordinate ',' coordinate ')'                        # point
    | '(' value ')'                                            # group
    | (FUNCTION | IDENTIFIER) arguments                        # call
    ;

recordId : word ':' (word | integer | FLOAT | DIGITS_AND_LETTERS) ;
integer : '-'? INTEGER ;
coordinate : '-'? (INTEGER | FLOAT) ;
entry : (word | STRING | INTEGER) ':' expr ;
arguments : '(' (argument (',' argument)* ','?)? ')' ;
argument : '|' PARAMETER (',' PARAMETER)* '|' expr | value ;

part
    : '.' word arguments?                                      # member
    | ('.' '*' | '[' '*' ']')                                  # all
    | '[' '$' ']'                                              # last
    | '[' (WHERE | '?') expr ']'                               # filter
    | '[' op=('..' | '..=') expr? ']'                          # head
    | '[' expr open='..'? ']'                                  # index
    | '.' recursion                                            # recurse
    | '.' destructure                                          # pick
    | '.' SELF                                                 # repeat
    | '?'                                                      # optional
    | arrow                                                    # follow
    ;

arrow : op=(OUT | BACK | BOTH) ('?' | word | '(' ('?' | word (',' word)*) where? ')') ;
destructure : '{' (picked (',' picked)* ','?)? '}' ;
picked : key=word (':' (first=word | arrow) part* | '.' destructure | '.' star='*')? ;
recursion : '{' bounds algorithm? '}' ('(' part+ ')')? ;
bounds : least=INTEGER | least=INTEGER? range='..' most=INTEGER? ;
algorithm : '+' kind=IDENTIFIER ('=' primary)? ('+' flag=IDENTIFIER)? ;

// What a path may begin with.
name
    : IDENTIFIER | QUOTED | AND | AS | ASC | AT | BY | CONTAINS | CONTAINSALL | CONTAINSANY
    | CONTAINSNONE | CONTAINSNOT | CONTENT | DESC | FIELD | FROM | IN | INFO | INSIDE | INTO | IS
    | LIMIT | MERGE | OMIT | ON | OR | ORDER | OVERWRITE | RELATION | SET | START | TABLE | TYPE
    | UNSET | VALUE
    ;
word
    : name | CREATE | DEFINE | DELETE | FALSE | FOR | INSERT | LET | NONE | NOT | NULL | ONLY
    | RELATE | RETURN | SELECT | TRUE | UPDATE | WHERE
    ;

AND : 'AND' ; AS : 'AS' ; ASC : 'ASC' ; AT : 'AT' ; BY : 'BY' ; CONTAINS : 'CONTAINS' ;
CONTAINSALL : 'CONTAINSALL' ; CONTAINSANY : 'CONTAINSANY' ; CONTAINSNONE : 'CONTAINSNONE' ;
CONTAINSNOT : 'CONTAINSNOT' ; CONTENT : 'CONTENT' ; CREATE : 'CREATE' ; DEFINE : 'DEFINE' ;
DELETE : 'DELETE' ; DESC : 'DESC' ; FALSE : 'FALSE' ; FIELD : 'FIELD' ; FOR : 'FOR' ;
FROM : 'FROM' ; IN : 'IN' ; INFO : 'INFO' ; INSERT : 'INSERT' ; INSIDE : 'INSIDE' ; INTO : 'INTO' ;
IS : 'IS' ; LET : 'LET' ; LIMIT : 'LIMIT' ; MERGE : 'MERGE' ; NONE : 'NONE' ; NOT : 'NOT' ;
NULL : 'NULL' ; OMIT : 'OMIT' ; ON : 'ON' ; ONLY : 'ONLY' ; OR : 'OR' ; ORDER : 'ORDER' ;
OVERWRITE : 'OVERWRITE' ; RELATE : 'RELATE' ; RELATION : 'RELATION' ; RETURN : 'RETURN' ;
SELECT : 'SELECT' ; SET : 'SET' ; START : 'START' ; TABLE : 'TABLE' ; TRUE : 'TRUE' ;
TYPE : 'TYPE' ; UNSET : 'UNSET' ; UPDATE : 'UPDATE' ; VALUE : 'VALUE' ; WHERE : 'WHERE' ;

OUT : '->' ;
BACK : '<-' ;
BOTH : '<->' ;
SELF : '@' ;

INTEGER : DIGITS ;
FLOAT : DIGITS ('.' DIGITS)? ('E' [+-]? DIGITS)? 'F'? ;
DIGITS_AND_LETTERS : [0-9] LETTER+ ;
FUNCTION : IDENTIFIER ('::' IDENTIFIER)+ ;
IDENTIFIER : [A-Z_] LETTER* ;
PARAMETER : '$' LETTER+ ;
QUOTED : '`' ('\\' . | ~[\\`])* '`' | '\u27E8' ('\\' . | ~[\\\u27E9])* '\u27E9' ;
STRING : TEXT ;
RECORD_STRING : 'R' TEXT ;

SPACE : [\p{White_Space}]+ -> skip ;
COMMENT : (('--' | '//' | '#') ~[\r\n]* | '/*' .*? '*/') -> skip ;

// No rule takes these. They are tokens so that none is read as something else.
DECIMAL : DIGITS '.' DIGITS 'DEC' ;
TYPED_STRING : [BDFSU] TEXT ;
OTHER_OPERATOR : '...' | '<~' | '<|' | '@@' | '**' | '?=' | '*=' | '+?=' | [!?*] '~' | '>..' ;
OTHER : . ;

fragment DIGITS : [0-9]+ ;
fragment LETTER : [A-Z0-9_] ;
fragment TEXT : '\'' ('\\' . | ~[\\'])* '\'' | '"' ('\\' . | ~[\\"])* '"' ;
