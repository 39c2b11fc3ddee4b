// HelixQL. Starts and steps are all calls here, and the reader knows them by name.
grammar Helixql;

@parser::header {
import io.tendrilgraph.process.language.Position;
}

@parser::members {
/** Ends the parse at the token just read, so that what is left out needs no grammar. */
private void refuse(String feature) {
  throw Position.of(_input.LT(-1)).unsupported(feature);
}
}

request : definition* QUERY NAME '(' (parameter (',' parameter)* ','?)? ')' '=>' statement* RETURN expr (',' expr)* EOF;

definition
  : NAME '::' (word+ block? | NUMBER {refuse("A versioned schema");}) ','?
  | '#' {refuse("A macro");}
  | leftOut
  ;

block : '{' (block | ~('{' | '}'))* '}';

parameter : NAME optional='?'? ':' type;

type : NAME | '[' type ']' | '{' {refuse("A parameter that is an object");};

statement : (NAME '<-' | DROP)? expr;

expr : '!' expr | origin ('::' step)*;

origin
  : value=(STRING | NUMBER | TRUE | FALSE | NONE)  # literal
  | '_'                                            # self
  | call                                           # named
  | '[' (expr (',' expr)* ','?)? ']'               # array
  | mapping                                        # object
  ;

step
  : call                                 # action
  | ('|' NAME '|')? mapping              # shape
  | '!' '{' word (',' word)* ','? '}'    # exclusion
  ;

call : NAME ('<' word (',' word)* '>')? ('(' (expr (',' expr)* ','?)? ')')? | leftOut;

mapping : '{' (field (',' field)* ','?)? (spread='..' ','?)? '}';

field : word (':' (expr | '::' NAME))?;

word : NAME | LEFT_OUT | QUERY | RETURN | DROP | NONE;

leftOut : LEFT_OUT {refuse(_input.LT(-1).getText());};

QUERY : 'QUERY';
RETURN : 'RETURN';
DROP : 'DROP';
NONE : 'NONE';
TRUE : 'true';
FALSE : 'false';

LEFT_OUT
  : 'FOR' | 'MIGRATION'
  | 'AddV' | 'BatchAddV' | 'SearchV' | 'SearchBM25' | 'Embed' | 'FromV' | 'ToV' | 'PREFILTER' | 'RerankRRF' | 'RerankMMR'
  | 'UPSERT' | 'UpsertN' | 'UpsertE' | 'UpsertV'
  | 'ShortestPath' | 'ShortestPathBFS' | 'ShortestPathDijkstras' | 'ShortestPathAStar'
  | 'GROUP_BY' | 'AGGREGATE_BY' | 'INTERSECT'
  | 'ADD' | 'SUB' | 'MUL' | 'DIV' | 'POW' | 'MOD' | 'ABS' | 'SQRT' | 'LN' | 'LOG' | 'LOG10' | 'EXP' | 'CEIL' | 'FLOOR' | 'ROUND'
  | 'SIN' | 'COS' | 'TAN' | 'ASIN' | 'ACOS' | 'ATAN' | 'ATAN2' | 'PI' | 'MIN' | 'MAX' | 'SUM' | 'AVG'
  ;

NAME : [\p{L}_] [\p{L}0-9_]*;
NUMBER : '-'? [0-9]+ ('.' [0-9]+)?;
STRING : '"' ('\\' . | ~["\\])* '"';

SPACE : ([ \t\r\n]+ | '//' ~[\r\n]*) -> skip;
