package io.tendrilgraph.process.language.typeql.syntax;

import io.tendrilgraph.process.language.Parsing;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.typeql.grammar.TypeqlLexer;
import io.tendrilgraph.process.language.typeql.grammar.TypeqlParser;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.process.value.Nesting;

/** Reads a pipeline's text. */
public final class QueryReader {
  private static final Parsing<TypeqlParser, TypeqlParser.QueryContext> GRAMMAR =
      new Parsing<>(TypeqlLexer::new, TypeqlParser::new, TypeqlParser::query);

  private QueryReader() {}

  public static Query read(String text, Nesting nesting) {
    TypeqlParser.QueryContext tree = GRAMMAR.parse(text, nesting);
    if (tree.foreign() != null) {
      throw Position.of(tree.foreign())
          .unsupported(Excerpt.of(tree.foreign().getStart().getText()));
    }
    try {
      return new Query(
          tree.function().stream().map(QueryReader::definition).toList(),
          tree.stage().stream().map(ClauseReader.INSTANCE::visit).toList(),
          tree.fetch() == null ? null : FetchReader.INSTANCE.visit(tree.fetch().object()));
    } catch (StackOverflowError overflow) {
      throw nesting.exceededBy("The query");
    }
  }

  private static Query.Definition definition(TypeqlParser.FunctionContext tree) {
    return new Query.Definition(
        tree.name().getText(),
        tree.argument().stream().map(each -> TermReader.variable(each.VARIABLE())).toList(),
        ClauseReader.INSTANCE.body(tree.stage(), tree.ending()),
        Position.of(tree.name()));
  }
}
