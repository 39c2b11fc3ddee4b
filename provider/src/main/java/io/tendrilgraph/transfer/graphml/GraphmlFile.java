package io.tendrilgraph.transfer.graphml;

import io.tendrilgraph.transfer.file.GraphFile;
import io.tendrilgraph.transfer.file.InputFile;
import io.tendrilgraph.transfer.file.Target;
import java.io.BufferedReader;
import java.io.IOException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;

/** A file of GraphML. Its DTD is not read, so no entity but XML's own is resolved. */
public record GraphmlFile(InputFile file) implements GraphFile {
  @Override
  public void readInto(Target target) throws IOException {
    // The JDK's own parser, whatever else is on the class path.
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Newer JDKs count every &amp; against limits that are meant for declared entities.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    try (BufferedReader text = new BufferedReader(file.text())) {
      int skipped = skipBlanks(text);
      try {
        new GraphmlParser(file, factory.createXMLStreamReader(text), skipped, target).readAll();
      } catch (XMLStreamException e) {
        String cause =
            String.valueOf(e.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "");
        throw file.error(
            e.getLocation() == null
                ? target.place()
                : skipped + (long) Math.max(1, e.getLocation().getLineNumber()),
            "the XML is malformed: "
                + cause
                + (cause.contains("was referenced, but not declared")
                    ? " Entities from a DTD are never resolved."
                    : ""));
      }
    }
  }

  /** XML allows nothing before its declaration. Returns how many lines were passed. */
  private static int skipBlanks(BufferedReader text) throws IOException {
    int lines = 0;
    text.mark(1);
    for (int c = text.read(); Character.isWhitespace(c); c = text.read()) {
      lines += c == '\n' ? 1 : 0;
      text.mark(1);
    }
    text.reset();
    return lines;
  }
}
