package org.coterie.files.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decodes text of unknown encoding in one pass. ASCII is the same in all the likely encodings, so
 * the choice waits for the first other byte, however deep in the file. No byte is ever replaced.
 */
final class DecodingReader extends Reader {
  private final InputStream source;
  private final Remarks remarks;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).limit(0);

  /** Stops before the first other byte. */
  private final CharsetDecoder ascii = StandardCharsets.US_ASCII.newDecoder();

  private @Nullable Charset stated;
  private @Nullable CharsetDecoder decoder;
  private boolean started;
  private boolean ended;
  private long lineFeeds;
  private long returns;

  DecodingReader(InputStream source, @Nullable Charset stated, Remarks remarks) {
    this.source = source;
    this.stated = stated;
    this.remarks = remarks;
  }

  /** Needs room for two characters, which a {@code BufferedReader} always gives. */
  @Override
  public int read(char[] text, int offset, int length) {
    if (!started) {
      start();
    }
    while (true) {
      int count =
          decoder == null ? copyAscii(text, offset, length) : decode(decoder, text, offset, length);
      if (count > 0) {
        countLines(text, offset, offset + count);
        return count;
      }
      if (ended && !bytes.hasRemaining()) {
        return -1;
      }
      boolean atOtherByte = decoder == null && bytes.hasRemaining();
      fill();
      if (atOtherByte) {
        decoder = choose().newDecoder();
      }
    }
  }

  /** True until the end: several of Gephi's importers stop as soon as a reader is not ready. */
  @Override
  public boolean ready() {
    if (!started) {
      start();
    } else if (!bytes.hasRemaining() && !ended) {
      fill();
    }
    return bytes.hasRemaining();
  }

  /** The stream belongs to the {@link InputFile}. */
  @Override
  public void close() {}

  private void start() {
    started = true;
    fill();
    byte[] head = ahead();
    Charset charset = Encodings.marked(head).orElse(null);
    if (StandardCharsets.UTF_8.equals(charset)) {
      bytes.position("\uFEFF".getBytes(StandardCharsets.UTF_8).length);
    }
    if (charset == null && stated != null && stated.name().matches("UTF-(16|32).*")) {
      charset = stated;
    }
    if (charset != null) {
      decoder = charset.newDecoder();
    } else if (stated == null) {
      stated = Encodings.declared(head).orElse(null);
    }
    if (charset == null && new String(head, StandardCharsets.ISO_8859_1).contains("\0\0")) {
      throw remarks.error("This is not a table or a graph file: it holds binary data.");
    }
  }

  private Charset choose() {
    byte[] sample = ahead();
    if (Encodings.isUtf8(sample)) {
      return StandardCharsets.UTF_8;
    }
    if (stated != null) {
      return stated;
    }
    Charset guess = Encodings.guess(sample);
    String example = new String(sample, guess).split("[\\r\\n,;\\t\"<]", 2)[0];
    remarks.warn(
        line(),
        String.format(
            "The text is not UTF-8, and was read as %s, which gives %s here. If that is wrong,"
                + " name the encoding with --encoding.",
            guess.name(), Remarks.quote(example)));
    return guess;
  }

  private int copyAscii(char[] text, int offset, int length) {
    CharBuffer out = CharBuffer.wrap(text, offset, length);
    ascii.decode(bytes, out, false);
    return out.position() - offset;
  }

  private int decode(CharsetDecoder chosen, char[] text, int offset, int length) {
    CharBuffer out = CharBuffer.wrap(text, offset, length);
    CoderResult result = chosen.decode(bytes, out, ended);
    if (out.position() == offset && result.isError()) {
      throw remarks.error(
          line(),
          "This line is not "
              + chosen.charset().name()
              + " text. Save the whole file as UTF-8, or name its encoding with --encoding.");
    }
    return out.position() - offset;
  }

  private void fill() {
    bytes.compact();
    try {
      int count = source.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < bytes.remaining();
      bytes.position(bytes.position() + count).flip();
    } catch (IOException e) {
      throw remarks.damaged(e);
    }
  }

  private byte[] ahead() {
    return Arrays.copyOfRange(bytes.array(), bytes.position(), bytes.limit());
  }

  private void countLines(char[] text, int from, int to) {
    int feeds = 0;
    int carriageReturns = 0;
    for (int index = from; index < to; index++) {
      char character = text[index];
      if (character <= '\r') {
        feeds += character == '\n' ? 1 : 0;
        carriageReturns += character == '\r' ? 1 : 0;
      }
    }
    lineFeeds += feeds;
    returns += carriageReturns;
  }

  private long line() {
    return Math.max(lineFeeds, returns) + 1;
  }
}
