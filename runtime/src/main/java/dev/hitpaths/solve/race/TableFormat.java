package dev.hitpaths.solve.race;

import java.io.ByteArrayOutputStream;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/** The envelope of stored tables: a version byte, then a zlib stream, which has a checksum. */
final class TableFormat {
  static final int VERSION = 1;
  static final String UPGRADE = "use a hitpaths-runtime at least as new as the processor";
  private static final int CHUNK = 1 << 13;

  private TableFormat() {}

  static byte[] pack(byte[] contents) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(VERSION);
    Deflater deflater = new Deflater();
    try {
      deflater.setInput(contents);
      deflater.finish();
      byte[] chunk = new byte[CHUNK];
      while (!deflater.finished()) {
        out.write(chunk, 0, deflater.deflate(chunk));
      }
    } finally {
      deflater.end();
    }
    return out.toByteArray();
  }

  static byte[] unpack(byte[] tables) {
    int version = tables.length == 0 ? 0 : Byte.toUnsignedInt(tables[0]);
    if (version == 0) {
      throw damaged("they have no version");
    }
    if (version > VERSION) {
      throw new IllegalArgumentException(
          "The stored tables have format version "
              + version
              + ", but this runtime reads only up to version "
              + VERSION
              + "; "
              + UPGRADE);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(tables, 1, tables.length - 1);
      byte[] chunk = new byte[CHUNK];
      while (!inflater.finished()) {
        int length = inflater.inflate(chunk);
        if (length == 0 && !inflater.finished()) {
          throw damaged("they end too early");
        }
        out.write(chunk, 0, length);
      }
    } catch (DataFormatException e) {
      throw new IllegalArgumentException(damage("they do not decompress"), e);
    } finally {
      inflater.end();
    }
    return out.toByteArray();
  }

  static IllegalArgumentException damaged(String reason) {
    return new IllegalArgumentException(damage(reason));
  }

  private static String damage(String reason) {
    return "The stored tables are damaged: " + reason + "; generate the class again";
  }
}
