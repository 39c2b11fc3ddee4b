package io.tendrilgraph.server.query;

import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.util.Tokens;
import org.apache.tinkerpop.gremlin.util.message.RequestMessage;

/**
 * Finds a script's {@code with()} options in linear time. Gremlin Server looks for them before any
 * time limit is known, with a pattern that takes minutes or overflows on some long scripts.
 */
final class ScriptOptions {
  private static final int MOST_OPTIONS = 1000;
  private static final Pattern COMMENT_OR_OPTION =
      Pattern.compile(
          "//.*+|/\\*(?s:.*?)(?:\\*/|\\z)|(\\.\\s{0,200}+with\\s{0,200}+\\([^()]{0,200}+\\))");

  private ScriptOptions() {}

  /** The request with any script cut down to its options. */
  static RequestMessage only(RequestMessage request) {
    if (!(request.getArgs().get(Tokens.ARGS_GREMLIN) instanceof String script)) {
      return request;
    }
    String options =
        script.contains("with")
            ? COMMENT_OR_OPTION
                .matcher(script)
                .results()
                .map(found -> found.group(1))
                .filter(Objects::nonNull)
                .limit(MOST_OPTIONS)
                .collect(Collectors.joining())
            : "";
    RequestMessage.Builder copy = RequestMessage.build(request.getOp());
    request.getArgs().forEach(copy::addArg);
    return copy.overrideRequestId(request.getRequestId())
        .addArg(Tokens.ARGS_GREMLIN, options)
        .create();
  }
}
