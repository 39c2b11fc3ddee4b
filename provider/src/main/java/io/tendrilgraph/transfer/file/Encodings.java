package io.tendrilgraph.transfer.file;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a text's encoding from its bytes. */
public final class Encodings {
  static final Charset WESTERN = Charset.forName("windows-1252");

  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");
  private static final int DECLARATION_BYTES = 200;

  /**
   * The bytes that Windows-1252 leaves undefined or hardly uses, and other code pages use a lot.
   */
  private static final Set<Integer> FOREIGN = Set.of(0x81, 0x83, 0x8D, 0x8F, 0x90, 0x9D);

  private Encodings() {}

  /** The encoding that a byte-order mark shows, or the zeros of UTF-16 without one; or null. */
  public static @Nullable Charset marked(ByteBuffer start) {
    int first = 0;
    for (int i = 0; i < Integer.BYTES; i++) {
      first = first << Byte.SIZE | (i < start.remaining() ? start.get(i) & 0xFF : 1);
    }
    if (first == 0xFFFE0000 || first == 0x0000FEFF) {
      return Charset.forName(first < 0 ? "UTF-32LE" : "UTF-32BE");
    }
    if (first >>> 16 == 0xFFFE || ((first & 0x00FF00FF) == 0 && first != 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (first >>> 16 == 0xFEFF || ((first & 0xFF00FF00) == 0 && first != 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return first >>> 8 == 0xEFBBBF ? StandardCharsets.UTF_8 : null;
  }

  /** The encoding that XML declares, unless it is Unicode's, which editors leave stale; or null. */
  static @Nullable String declared(ByteBuffer start) {
    Matcher declaration =
        DECLARED.matcher(
            StandardCharsets.ISO_8859_1.decode(
                start.slice(0, Math.min(start.remaining(), DECLARATION_BYTES))));
    return declaration.lookingAt() && !declaration.group(1).matches("(?i)utf-?\\d+.*")
        ? declaration.group(1)
        : null;
  }

  /**
   * UTF-8 or {@link #WESTERN} for text that begins beyond ASCII, or null if it looks like neither.
   */
  static @Nullable Charset guess(ByteBuffer text) {
    ByteBuffer rest = text.duplicate();
    CharBuffer chars = CharBuffer.allocate(rest.remaining());
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    int bad = 0;
    for (CoderResult result = utf8.decode(rest, chars, false);
        result.isError();
        result = utf8.decode(rest, chars, false)) {
      rest.position(rest.position() + result.length());
      bad++;
    }
    long good = chars.flip().chars().filter(c -> c > 0x7F).count();
    // A few pairs of Western characters happen to be valid UTF-8.
    if (good * 50 > bad) {
      return StandardCharsets.UTF_8;
    }
    return looksWestern(text) ? WESTERN : null;
  }

  /**
   * In Western text the letters beyond ASCII stand among others; in other scripts they fill words.
   */
  private static boolean looksWestern(ByteBuffer text) {
    int runs = 0;
    int odd = 0;
    int end = text.position();
    while (end < text.limit()) {
      int start = end;
      boolean letters = false;
      boolean foreign = false;
      for (; end < text.limit() && text.get(end) < 0; end++) {
        letters |= (text.get(end) & 0xFF) >= 0xC0;
        foreign |= FOREIGN.contains(text.get(end) & 0xFF);
      }
      if (end > start) {
        boolean inWord = isLetter(text, start - 1) || isLetter(text, end);
        runs++;
        odd += foreign || (letters && end - start > (inWord ? 3 : 1)) ? 1 : 0;
      }
      end++;
    }
    return odd * 20 <= runs;
  }

  private static boolean isLetter(ByteBuffer text, int at) {
    return at >= 0 && at < text.limit() && Character.isLetter(text.get(at));
  }
}
