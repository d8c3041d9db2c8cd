package dev.hitpaths.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import javax.lang.model.element.Modifier;

/** Writes the nested class that holds the tables, at the foot of the file. */
final class TableClass {
  private static final int LINE = 92;

  /** A string constant holds at most 65,535 bytes, line breaks included. */
  private static final int CHUNK = 640 * LINE;

  private TableClass() {}

  static TypeSpec of(ClassName name, String text) {
    CodeBlock.Builder chunks = CodeBlock.builder().add("{\n$>");
    for (int start = 0; start < text.length(); start += CHUNK) {
      StringBuilder block = new StringBuilder("\"\"\"\n");
      for (int line = start; line < Math.min(start + CHUNK, text.length()); line += LINE) {
        block.append(text, line, Math.min(line + LINE, text.length())).append('\n');
      }
      chunks.add("$L\"\"\",\n", block.toString());
    }
    return TypeSpec.classBuilder(name)
        .addJavadoc(new Doc("What the compiler found, so that no search runs again.").block())
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .addField(
            FieldSpec.builder(String[].class, "TEXT", Modifier.STATIC, Modifier.FINAL)
                .addJavadoc(new Doc("In Base64, in pieces that fit a class file.").block())
                .initializer(chunks.add("$<}").build())
                .build())
        .addMethod(CellMembers.privateConstructor("All members are static."))
        .build();
  }
}
