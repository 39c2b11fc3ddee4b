package io.tendrilgraph.process.language.surrealql.value;

import io.tendrilgraph.process.value.Address;
import java.io.Serializable;
import java.util.Random;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * The name of a record, which may not exist.
 *
 * @param key a Long or a String
 */
public record RecordId(String table, Object key) implements Serializable {
  private static final String KEY_LETTERS = "0123456789abcdefghijklmnopqrstuvwxyz";
  private static final int GENERATED_LENGTH = 20;
  private static final int LONGEST_NUMBER = 20;

  /** The name of the element with this label and id. */
  public static RecordId of(String label, Object id) {
    if (id instanceof Number number) {
      return new RecordId(label, number.longValue());
    }
    String text = Address.of(label, id).key();
    Long number = numberIn(text);
    return new RecordId(label, number != null ? number : isBracketed(text) ? inside(text) : text);
  }

  public static RecordId generated(String table) {
    char[] key = new char[GENERATED_LENGTH];
    Random random = ThreadLocalRandom.current();
    for (int i = 0; i < key.length; i++) {
      key[i] = KEY_LETTERS.charAt(random.nextInt(KEY_LETTERS.length()));
    }
    return new RecordId(table, new String(key));
  }

  /** The record id that a text spells, or null if it spells none. */
  public static @Nullable RecordId parse(String text) {
    int colon =
        text.startsWith("⟨")
            ? text.indexOf("⟩:") + 1
            : text.startsWith("`") ? text.indexOf("`:", 1) + 1 : text.indexOf(':');
    if (colon <= 0) {
      return null;
    }
    String table = nameIn(text.substring(0, colon));
    String spelt = text.substring(colon + 1);
    Long number = numberIn(spelt);
    Object key = number != null ? number : nameIn(spelt);
    return table == null || key == null ? null : new RecordId(table, key);
  }

  private static @Nullable String nameIn(String text) {
    boolean quoted =
        isBracketed(text) || (text.length() > 1 && text.startsWith("`") && text.endsWith("`"));
    return quoted ? unquote(text) : isPlain(text) ? text : null;
  }

  /** The name between brackets or backticks, in which a backslash guards the next character. */
  public static String unquote(String quoted) {
    StringBuilder name = new StringBuilder();
    int at = 1;
    while (at < quoted.length() - 1) {
      at += quoted.charAt(at) == '\\' && at < quoted.length() - 2 ? 1 : 0;
      name.append(quoted.charAt(at++));
    }
    return name.toString();
  }

  /** The number that a text spells in the one usual way, or null. */
  private static @Nullable Long numberIn(String text) {
    int first = text.startsWith("-") ? 1 : 0;
    if (text.length() > LONGEST_NUMBER || !isDigits(text, first)) {
      return null;
    }
    try {
      Long number = Long.valueOf(text);
      return number.toString().equals(text) ? number : null;
    } catch (NumberFormatException tooLarge) {
      return null;
    }
  }

  private static boolean isDigits(String text, int from) {
    for (int i = from; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return from < text.length();
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter > 'z' || !(letter == '_' || Character.isLetterOrDigit(letter))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private static boolean isBracketed(String text) {
    return text.startsWith("⟨") && text.endsWith("⟩");
  }

  private static String inside(String text) {
    return text.substring(1, text.length() - 1);
  }

  /** A table's or a field's name as a query would have it. */
  public static String quote(String name) {
    return isPlain(name) && !isDigits(name.substring(0, 1), 0)
        ? name
        : "`" + name.replace("\\", "\\\\").replace("`", "\\`") + "`";
  }

  /** A string key that would be read back as something else is kept between brackets. */
  public Address address() {
    boolean misread = key instanceof String text && (numberIn(text) != null || isBracketed(text));
    return new Address(table, misread ? "⟨" + key + "⟩" : key.toString());
  }

  /** The id of the element that is made for this record. */
  public String elementId() {
    return table + ":" + address().key();
  }

  @Override
  public String toString() {
    if (key instanceof String text && (!isPlain(text) || isDigits(text, 0))) {
      return quote(table) + ":⟨" + text.replace("\\", "\\\\").replace("⟩", "\\⟩") + "⟩";
    }
    return quote(table) + ":" + key;
  }
}
