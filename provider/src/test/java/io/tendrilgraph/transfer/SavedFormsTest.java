package io.tendrilgraph.transfer;

import static org.junit.Assert.assertEquals;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

/** A table as people save it gives the graph that the clean one does. */
@RunWith(Parameterized.class)
public class SavedFormsTest {
  private static final String CLEAN =
      """
      ~id,~label,name:string,score:double,visits:int,born:date
      1,person,Zoë Müller,1234.5,1200,2024-01-31
      2,person,"Bo ""B"" Ray",0.25,7,2024-02-03
      """;
  private static final List<String> EXPECTED =
      List.of(
          "1 person born=OffsetDateTime(2024-01-31T00:00Z) name='Zoë Müller' score=Double(1234.5) visits=Integer(1200)",
          "2 person born=OffsetDateTime(2024-02-03T00:00Z) name='Bo \"B\" Ray' score=Double(0.25) visits=Integer(7)");

  @Rule public final Workbench bench = new Workbench();

  @Parameterized.Parameter(0)
  public String form;

  @Parameterized.Parameter(1)
  public UnaryOperator<String> change;

  @Parameterized.Parameter(2)
  public String encoding;

  private static Object[] form(String name, UnaryOperator<String> change) {
    return new Object[] {name, change, "UTF-8"};
  }

  private static Object[] encoded(String encoding, String mark) {
    return new Object[] {
      encoding + (mark.isEmpty() ? "" : " marked"),
      (UnaryOperator<String>) text -> mark + text,
      encoding
    };
  }

  private static Object[] dated(String first, String second) {
    return form(first, text -> text.replace("2024-01-31", first).replace("2024-02-03", second));
  }

  @Parameterized.Parameters(name = "{0}")
  public static List<Object[]> forms() {
    return List.of(
        form("clean", text -> text),
        encoded("UTF-8", "\uFEFF"),
        encoded("UTF-16LE", "\uFEFF"),
        encoded("UTF-16BE", "\uFEFF"),
        encoded("UTF-16LE", ""),
        encoded("UTF-32LE", "\uFEFF"),
        encoded("windows-1252", ""),
        form("CRLF", text -> text.replace("\n", "\r\n")),
        form("CR", text -> text.replace("\n", "\r")),
        form("no last line end", String::strip),
        form("tabs", text -> text.replace(',', '\t')),
        form("bars", text -> text.replace(',', '|')),
        form("decimal commas", text -> text.replace(',', ';').replace('.', ',')),
        form(
            "thousands points",
            text ->
                text.replace(',', ';')
                    .replace("0.25", "0,25")
                    .replace("1234.5", "1.234,5")
                    .replace("1200", "1.200")),
        form(
            "quoted decimal commas",
            text ->
                text.replace("0.25", "\"0,25\"")
                    .replace("1234.5", "\"1.234,5\"")
                    .replace("1200", "1.200")),
        form("title with numbers", text -> "2024 03 report\n" + text),
        form(
            "thousands commas",
            text -> text.replace("1234.5", "\"1,234.5\"").replace("1200", "\"1,200\"")),
        form("thousands spaces", text -> text.replace("1200", "1\u00A0200")),
        form("exponents", text -> text.replace("1234.5", "1.2345E+03").replace(",7,", ",7.0,")),
        form("empty rows", text -> "\n" + text.replace("\n", "\n\n,,,,,\n  \n")),
        form("title", text -> "People by id, \"March\n\nId: 17\n" + text),
        form("separator hint", text -> "sep=;\n" + text.replace(',', ';')),
        form(
            "letter case",
            text ->
                text.replace("~id,~label", "~ID,~Label")
                    .replace(":string", ":String")
                    .replace(":int", ":INT")),
        form(
            "capitals",
            text ->
                text.substring(0, text.indexOf('\n')).toUpperCase(Locale.ROOT)
                    + text.substring(text.indexOf('\n'))),
        form("spaces", text -> text.replace(",", " , ")),
        form("empty last column", text -> text.replace("\n", ",\n")),
        form("header repeated", text -> text + text.lines().findFirst().orElseThrow()),
        dated("31/01/2024", "03/02/2024"),
        dated("1/31/2024", "2/3/2024"),
        dated("31.01.2024", "3.2.2024"),
        dated("2024/01/31", "2024/2/3"),
        dated("31 Jan 2024", "3-FEB-2024"),
        dated("\"January 31, 2024\"", "Feb 3rd 2024"),
        dated("2024-01-31 00:00:00 UTC", "2024-02-03 12:00 AM"));
  }

  private Path saved(String text) {
    return bench.file("people.csv", change.apply(text).getBytes(Charset.forName(encoding)));
  }

  @Test
  public void withTypesInTheHeader() {
    assertEquals(EXPECTED, Workbench.describe(bench.load(saved(CLEAN))));
  }

  @Test
  public void asAPlainList() {
    List<String> found = Workbench.describe(bench.load(saved(CLEAN.replaceAll("~|:\\w+", ""))));
    // Only a heading can say that 7.0 is whole.
    assertEquals(
        form.equals("exponents")
            ? EXPECTED.stream()
                .map(line -> line.replaceAll("Integer\\((\\d+)", "Double($1.0"))
                .toList()
            : EXPECTED,
        found);
  }
}
