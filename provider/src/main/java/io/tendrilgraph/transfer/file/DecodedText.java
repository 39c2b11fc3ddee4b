package io.tendrilgraph.transfer.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * A file's text, without a byte-order mark. Where nothing names the encoding, it is chosen at the
 * first byte beyond ASCII. A byte that does not fit is an error, never a replacement character.
 */
final class DecodedText extends Reader {
  private static final int WINDOW = 1 << 16;
  private static final String ADVICE =
      "; name the file's encoding with --encoding, such as --encoding windows-1251";

  private final InputFile file;
  private final InputStream in;
  private final ByteBuffer bytes = ByteBuffer.allocate(WINDOW).flip();
  private final CharBuffer chars = CharBuffer.allocate(WINDOW).flip();
  private CharsetDecoder decoder = StandardCharsets.US_ASCII.newDecoder();
  private boolean started;
  private boolean chosen;
  private boolean ended;
  private long line = 1;
  private char last;

  DecodedText(InputFile file, InputStream in) {
    this.file = file;
    this.in = in;
  }

  @Override
  public int read(char[] into, int from, int length) {
    while (!chars.hasRemaining()) {
      if (ended && !bytes.hasRemaining()) {
        return -1;
      }
      decode();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, from, count);
    return count;
  }

  private void decode() {
    fill();
    boolean first = !started;
    if (first) {
      started = true;
      chooseAtStart();
    }
    CoderResult result = decoder.decode(bytes, chars.clear(), ended);
    chars.flip();
    if (result.isError() && !chars.hasRemaining()) {
      chooseAtError();
    }
    countLines();
    if (first && chars.hasRemaining() && chars.get(0) == '\uFEFF') {
      chars.position(1);
    }
  }

  private void fill() {
    bytes.compact();
    try {
      int read = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
      ended = read < bytes.remaining();
      bytes.position(bytes.position() + read).flip();
    } catch (IOException e) {
      throw file.failure(e);
    }
  }

  private void chooseAtStart() {
    Charset charset = Encodings.marked(bytes);
    charset = charset == null ? file.options().encoding() : charset;
    String declared = charset == null ? Encodings.declared(bytes) : null;
    try {
      charset = declared == null ? charset : Charset.forName(declared);
    } catch (IllegalArgumentException e) {
      throw file.error(1, "the encoding '" + declared + "' is unknown" + ADVICE);
    }
    if (charset != null) {
      use(charset);
    }
  }

  private void chooseAtError() {
    if (chosen) {
      throw file.error(
          line,
          String.format(
              "the byte 0x%02X does not fit the encoding %s, which the rest is read in; correct it, or else name the encoding with --encoding",
              bytes.get(bytes.position()), decoder.charset()));
    }
    Charset guess = Encodings.guess(bytes);
    if (guess == null) {
      throw file.error(line, "the text is neither UTF-8 nor Windows-1252" + ADVICE);
    }
    if (guess.equals(Encodings.WESTERN)) {
      file.note("not UTF-8, so read as Windows-1252; --encoding names another encoding");
    }
    use(guess);
  }

  private void use(Charset charset) {
    decoder = charset.newDecoder();
    chosen = true;
  }

  private void countLines() {
    char[] text = chars.array();
    for (int i = 0; i < chars.limit(); i++) {
      if (text[i] <= '\r'
          && (text[i] == '\r' || (text[i] == '\n' && (i == 0 ? last : text[i - 1]) != '\r'))) {
        line++;
      }
    }
    last = chars.hasRemaining() ? text[chars.limit() - 1] : last;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
