package io.tendrilgraph.transfer.table;

import io.tendrilgraph.transfer.text.ValueType;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a heading says of its column.
 *
 * @param name the property's key; for a column with another role, empty unless it is stored too
 * @param type null if the heading gives none
 * @param list whether a cell holds several values
 * @param idSpace the name of one of Neo4j's id spaces, or null
 */
record Column(
    String heading,
    Role role,
    String name,
    @Nullable ValueType type,
    boolean list,
    @Nullable String idSpace) {
  enum Role {
    PROPERTY,
    ID,
    LABEL,
    FROM,
    TO,
    /** Tells vertices from edges in a table of both. */
    KIND,
    IGNORED,
    UNNAMED
  }

  private static final Pattern GREMLIN =
      Pattern.compile("(?i)~(id|label|from|to|kind)(?: *: *(\\w+))?");
  private static final Pattern NEO4J =
      Pattern.compile(
          "(?i)([^:]*): *(ID|START_ID|END_ID|LABEL|TYPE|IGNORE) *(?:\\(([^()]+)\\))?(?:\\{[^{}]*})?");
  private static final Pattern TYPED =
      Pattern.compile("(?is)(.+): *(\\w+)(?:\\((?:single|set|list)\\))?(\\[])?");

  static boolean isGremlin(String heading) {
    return GREMLIN.matcher(heading).matches();
  }

  static boolean isNeo4j(String heading) {
    return NEO4J.matcher(heading).matches();
  }

  /** Reads a heading without regard to the others. An unknown type counts as part of the name. */
  static Column of(String heading) {
    Matcher gremlin = GREMLIN.matcher(heading);
    if (gremlin.matches()) {
      return new Column(
          heading,
          Role.valueOf(gremlin.group(1).toUpperCase(Locale.ROOT)),
          "",
          gremlin.group(2) == null ? null : ValueType.named(gremlin.group(2)),
          false,
          null);
    }
    Matcher neo4j = NEO4J.matcher(heading);
    if (neo4j.matches()) {
      Role role = neo4jRole(neo4j.group(2).toUpperCase(Locale.ROOT));
      return new Column(
          heading,
          role,
          role == Role.ID ? neo4j.group(1).strip() : "",
          null,
          false,
          neo4j.group(3));
    }
    Matcher typed = TYPED.matcher(heading);
    ValueType type = typed.matches() ? ValueType.named(typed.group(2)) : null;
    if (type == null) {
      return new Column(
          heading, heading.isEmpty() ? Role.UNNAMED : Role.PROPERTY, heading, null, false, null);
    }
    String name = typed.group(1);
    return new Column(
        heading,
        Role.PROPERTY,
        name.startsWith("'") ? name.substring(1) : name.strip(),
        type,
        typed.group(3) != null,
        null);
  }

  private static Role neo4jRole(String word) {
    return switch (word) {
      case "ID" -> Role.ID;
      case "START_ID" -> Role.FROM;
      case "END_ID" -> Role.TO;
      case "IGNORE" -> Role.IGNORED;
      default -> Role.LABEL;
    };
  }

  Column inLowerCase() {
    return new Column(heading, role, name.toLowerCase(Locale.ROOT), type, list, idSpace);
  }

  Column as(Role newRole) {
    return new Column(heading, newRole, "", type, false, null);
  }
}
