// TypeQL 3 data pipelines. It also takes in what Tendril leaves out, so that the reader can refuse
// that by name, and has one rule for the statements of all stages, which the reader tells apart.
grammar Typeql;

query
  : function* (stage+ (fetch ';'?)? ('end' ';')? foreign? | foreign) EOF
  ;

foreign : ('define' | 'undefine' | 'redefine' | 'given') .*? ;

function
  : 'with' 'fun' name '(' (argument (',' argument)*)? ')' '->' (types | '{' types '}') ':'
    stage* ending ';'
  ;

argument : VARIABLE (':' type)? ;
types    : type (',' type)* ;
type     : label ('[' ']')? '?'? ;

ending
  : 'return' '{' variables '}'                   # returnStream
  | 'return' which=('first' | 'last') variables  # returnRow
  | 'return' 'check'                             # returnCheck
  | 'return' reducer (',' reducer)*              # returnReduced
  ;

stage
  : 'match' (statement ';')+                                 # match
  | verb=('insert' | 'put' | 'update') (statement ';')+      # write
  | 'delete' cascade? (statement ';')+                       # delete
  | 'select' variables ';'                                   # select
  | 'distinct' ';'                                           # distinct
  | 'require' variables ';'                                  # require
  | 'sort' sortKey (',' sortKey)* ';'                        # sort
  | verb=('offset' | 'limit') expression ';'                 # window
  | 'assert' expression comparator expression ';'            # assertion
  | reduction ';'                                            # reduce
  ;

cascade   : '@cascade' '(' label (',' label)* ')' ;
variables : VARIABLE (',' VARIABLE)* ;
sortKey   : VARIABLE direction=('asc' | 'desc')? ;
reduction : 'reduce' total (',' total)* ('groupby' variables)? ;
total     : (target '=')? reducer ;
reducer   : NAME ('(' VARIABLE? ')')? ;
target    : VARIABLE optional='?'? ;

statement
  : block ('or' block)*                                                    # disjunction
  | 'not' block                                                            # negation
  | 'try' block                                                            # attempt
  | 'let'? target (',' target)* how=('=' | 'in') expression more           # assignment
  | VARIABLE 'is' VARIABLE                                                 # identity
  | 'has'? VARIABLE 'of' VARIABLE                                          # ownership
  | 'links'? players 'of' VARIABLE                                         # membership
  | VARIABLE? players (','? constraint more)?                              # tuple
  | name players more                                                      # typedTuple
  | VARIABLE ','? constraint more                                          # thing
  | VARIABLE expression 'isa' label more                                   # valuedThing
  | VARIABLE                                                               # lone
  | expression comparator expression                                       # comparison
  | kind=('entity' | 'relation' | 'attribute' | 'role') (VARIABLE | name) ~';'*  # aboutKind
  | (VARIABLE | name (':' label)?) typeWord (VARIABLE | label) ~';'*       # aboutType
  | 'let' '{' ~';'*                                                        # destructuring
  ;

block : '{' statement (';' statement)* ';'? '}' ;
more  : (',' constraint)* ;

constraint
  : ('isa' | 'isa!') (label | VARIABLE) (players | comparator? expression)?   # isa
  | 'has' label list='[' ']' comparator? expression                           # has
  | 'has' label comparator? expression                                        # has
  | 'has' VARIABLE (comparator? expression)?                                  # hasAny
  | 'links' players                                                           # links
  | 'iid' ~(';' | ',' | '}')+                                                 # iid
  ;

players : '(' player (',' player)* ','? ')' ;
player  : ((label (ordered='[' ']')? | role=VARIABLE) ':')? who=VARIABLE ;

comparator : '==' | '!=' | '<' | '<=' | '>' | '>=' | 'contains' | 'like' ;
typeWord   : 'sub' | 'sub!' | 'owns' | 'plays' | 'relates' | 'label' | 'value' ;

expression
  : expression '[' expression ('..' expression)? ']'            # subscript
  | minus='-'? NUMBER                                           # number
  | '-' expression                                              # negative
  | <assoc=right> expression operator='^' expression            # binary
  | expression operator=('*' | '/' | '%') expression            # binary
  | expression operator=('+' | '-') expression                  # binary
  | '(' expression ')'                                          # bracketed
  | '[' (expression (',' expression)* ','?)? ']'                # list
  | name '(' (expression (',' expression)*)? ')'                # call
  | VARIABLE                                                    # variable
  | STRING                                                      # string
  | truth=('true' | 'false')                                    # truth
  | NAME                                                        # word
  | (DATE | DECIMAL | DURATION)                                 # foreignLiteral
  | NAME? '{' label ':' ~'}'* '}'                               # struct
  ;

fetch : 'fetch' object ;

object
  : '{' VARIABLE '.' '*' '}'     # allAttributes
  | '{' entry+ '}'               # entries
  ;

entry : STRING ':' form comma=','? ;

form
  : object                                 # objectForm
  | attribute (list='[' ']')?              # attributeForm
  | '[' attribute ']'                      # attributesForm
  | '[' subquery ']'                       # listQuery
  | '(' subquery ')'                       # valueQuery
  | subquery                               # bareQuery
  | expression                             # expressionForm
  ;

attribute : VARIABLE '.' (label | key=VARIABLE) ;
subquery  : stage+ (fetch | ending | reduction) ';'? ;

// What can begin a statement or name a function.
name
  : NAME | DURATION | 'asc' | 'desc' | 'first' | 'last' | 'check' | 'fun' | 'groupby' | 'in' | 'is'
  | 'of' | 'links' | 'contains' | 'like' | 'iid' | 'sub' | 'owns' | 'plays' | 'relates' | 'label'
  | 'value' | 'entity' | 'relation' | 'attribute' | 'role' | 'define' | 'undefine' | 'redefine'
  | 'given'
  ;

// A label, key or role can be any word.
label
  : name | 'match' | 'insert' | 'put' | 'update' | 'delete' | 'select' | 'distinct' | 'require'
  | 'sort' | 'offset' | 'limit' | 'assert' | 'reduce' | 'fetch' | 'with' | 'return' | 'end' | 'not'
  | 'or' | 'try' | 'let' | 'isa' | 'has' | 'true' | 'false'
  ;

DATE     : DIGIT DIGIT DIGIT DIGIT '-' DIGIT DIGIT '-' DIGIT DIGIT
           ('T' [0-9:.]+ ('Z' | [+-] [0-9:]+ | ' ' [A-Z] [A-Za-z_]* '/' [A-Za-z_/]+)?)? ;
DECIMAL  : DIGIT+ ('.' DIGIT+)? 'dec' ;
DURATION : 'P' ((DIGIT+ [YMWD])+ TIME? | TIME) ;
NUMBER   : DIGIT+ ('.' DIGIT+)? ([eE] [+-]? DIGIT+)? ;
VARIABLE : '$' [\p{L}\p{N}_] LETTER* ;
NAME     : [\p{L}_] LETTER* ;
STRING   : '"' ('\\' . | ~["\\])* '"' | '\'' ('\\' . | ~['\\])* '\'' ;
SPACE    : ([ \t\r\n\f]+ | '#' ~[\r\n]*) -> skip ;
OTHER    : . ;

fragment DIGIT  : [0-9] ;
fragment LETTER : [\p{L}\p{M}\p{N}_-] ;
fragment TIME   : 'T' (DIGIT+ ('.' DIGIT+)? [HMS])+ ;
