package org.coterie.files.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The hand-written fast code against the libraries that it stands in for. */
class PlainTwinsTest {
  @ParameterizedTest
  @ValueSource(chars = {',', ';', '\t'})
  void splitsRowsAsCommonsCsvDoes(char delimiter) throws IOException {
    Random random = new Random(delimiter);
    CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setTrim(true).build();
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer = new CSVPrinter(text, format)) {
      for (int row = 0; row < 8000; row++) {
        printer.printRecord(cell(random), cell(random), cell(random));
      }
    }
    Remarks remarks = new Remarks(Path.of("random"));
    Reader decoded =
        new DecodingReader(new ByteArrayInputStream(Samples.utf8(text.toString())), null, remarks);
    RowSource rows = new DelimitedRows("", decoded, delimiter, remarks);
    Row row = new Row();

    for (CSVRecord expected : CSVParser.parse(text.toString(), format)) {
      assertThat(rows.next(row)).isTrue();
      assertThat(IntStream.range(0, row.size()).mapToObj(row::cell).toList())
          .isEqualTo(expected.toList());
    }
    assertThat(rows.next(row)).isFalse();
  }

  @Test
  void readsNumbersAsJavaDoes() {
    Random random = new Random(1);
    for (int trial = 0; trial < 5000; trial++) {
      String text =
          String.format(Locale.ROOT, "%." + random.nextInt(22) + "f", 1e4 * random.nextGaussian());
      double expected = Double.parseDouble(text) + 0.0;

      assertThat(Decimals.of('.', false, Stream.of()).parse(text)).isEqualTo(expected);
      assertThat(Decimals.of(',', false, Stream.of()).parse(text.replace('.', ',')))
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {".", "\0"})
  void takesNoLongRunOfDigitsWithAStrayMarkForANumber(String stray) {
    String start = stray.equals(".") ? "0." : "";
    String text = start + "1".repeat(70) + stray + "5";
    assertThat(Decimals.of(null, false, Stream.of(start + "5")).parse(text)).isNaN();
  }

  @ParameterizedTest
  @CsvSource({
    "0,0",
    "7,7",
    "999999999,999999999",
    "007,-1",
    "+7,-1",
    "7.0,-1",
    "4294967303,-1",
    "x,-1"
  })
  void takesOnlyTheOneSpellingOfANumberAsPlain(String cell, int expected) {
    Row row = new Row();
    row.addCell(cell);

    assertThat(row.plainInteger(0)).isEqualTo(expected);
  }

  private static String cell(Random random) {
    String alphabet = "abc019 é中,;\t\"\n";
    StringBuilder cell = new StringBuilder();
    random
        .ints(random.nextInt(9), 0, alphabet.length())
        .forEach(index -> cell.append(alphabet.charAt(index)));
    return cell.toString();
  }
}
