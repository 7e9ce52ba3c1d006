package org.texelarium.io.model;

import java.io.StringReader;
import java.nio.FloatBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.texelarium.io.file.FileLimits;
import org.texelarium.math.Affine;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.util.Failures;
import org.texelarium.util.UserError;

/** An element of an X3D file in its XML encoding. A node that is used again is the same object. */
final class X3dNode {
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");

  private final String type;
  private final String place;
  private final Map<String, String> fields = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<X3dNode> children = new ArrayList<>();

  /** The number of nodes under it, and their depth, with every USE expanded. */
  private long weight = 1;

  private int height = 1;

  private X3dNode(String type, String place) {
    this.type = type;
    this.place = place;
  }

  /** The root. A DOCTYPE is passed over, so nothing is fetched and no entity is expanded. */
  static X3dNode parse(String text, String fileName) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // Newer JDKs have a lower limit than ours.
    factory.setProperty("jdk.xml.maxElementDepth", "0");
    // The declaration must come first, and the text has been decoded already.
    String body = text.replaceFirst("^(\\s*)<\\?xml[^>]*>", "$1");
    try {
      return build(factory.createXMLStreamReader(new StringReader(body)), fileName);
    } catch (XMLStreamException broken) {
      String cause = Failures.message(broken).replaceFirst("(?s).*Message: ", "");
      throw new UserError(
          fileName
              + (broken.getLocation() == null
                  ? ""
                  : ":" + Math.max(1, broken.getLocation().getLineNumber()))
              + ": "
              + (cause.matches(".*(same entity|Premature end).*")
                  ? "the model is cut short"
                  : "this is not well-formed XML: " + cause),
          broken);
    } catch (MissingResourceException unworded) {
      // The JDK's parser has no message for a bad character inside a DOCTYPE.
      throw new UserError(fileName + ": this is not well-formed XML", unworded);
    }
  }

  private static X3dNode build(XMLStreamReader xml, String fileName) throws XMLStreamException {
    Map<String, X3dNode> defined = new HashMap<>();
    X3dNode document = new X3dNode("", fileName);
    Deque<X3dNode> open = new ArrayDeque<>(List.of(document));
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        FileLimits.check(open.size(), FileLimits.NESTING, "nodes inside each other");
        X3dNode node =
            new X3dNode(xml.getLocalName(), fileName + ":" + xml.getLocation().getLineNumber());
        for (int i = 0; i < xml.getAttributeCount(); i++) {
          node.fields.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        open.push(node);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        X3dNode node = open.pop();
        open.element().adopt(node.text("USE").map(name -> node.used(name, defined)).orElse(node));
        // Only now, so that a node cannot use itself.
        node.text("DEF")
            .filter(unused -> node.text("USE").isEmpty())
            .ifPresent(name -> defined.put(name, node));
      }
    }
    return document.children.get(0);
  }

  private X3dNode used(String name, Map<String, X3dNode> defined) {
    return Optional.ofNullable(defined.get(name))
        .orElseThrow(() -> UserError.unknown("DEF", name, defined.keySet()).at(place));
  }

  private void adopt(X3dNode child) {
    children.add(child);
    weight += child.weight;
    height = Math.max(height, child.height + 1);
    FileLimits.check(weight, FileLimits.NODES, "nodes");
    FileLimits.check(child.height, FileLimits.NESTING, "nodes inside each other");
  }

  String type() {
    return type;
  }

  boolean is(String... types) {
    return Stream.of(types).anyMatch(type::equalsIgnoreCase);
  }

  List<X3dNode> children() {
    return children;
  }

  Optional<X3dNode> child(String... types) {
    return children.stream().filter(child -> child.is(types)).findFirst();
  }

  Optional<String> text(String field) {
    return Optional.ofNullable(fields.get(field))
        .map(String::strip)
        .filter(text -> !text.isEmpty());
  }

  /** A list of texts in quotes; without any quotes, the one text. */
  List<String> texts(String field) {
    return text(field)
        .map(
            text ->
                text.contains("\"")
                    ? QUOTED.matcher(text).results().map(found -> found.group(1)).toList()
                    : List.of(text))
        .orElse(List.of());
  }

  boolean flag(String field, boolean fallback) {
    String text = text(field).orElse(String.valueOf(fallback));
    if (!text.matches("(?i)true|false")) {
      throw mistake(field, "takes true or false");
    }
    return Boolean.parseBoolean(text);
  }

  /** Commas count as spaces. */
  double[] numbers(String field) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (StringTokenizer words = new StringTokenizer(text(field).orElse(""), " ,\t\n\r");
        words.hasMoreTokens(); ) {
      String word = words.nextToken();
      double number;
      try {
        number = Double.parseDouble(word);
      } catch (NumberFormatException other) {
        number = Double.NaN;
      }
      if (!(Math.abs(number) < Float.MAX_VALUE)) {
        throw mistake(field, "has '" + word + "', which is not a number");
      }
      numbers.add(number);
    }
    return numbers.build().toArray();
  }

  /** As many numbers as the fallback has. */
  double[] fixed(String field, double... fallback) {
    double[] numbers = text(field).isPresent() ? numbers(field) : fallback;
    if (numbers.length != fallback.length) {
      throw mistake(
          field, "takes " + fallback.length + (fallback.length == 1 ? " number" : " numbers"));
    }
    return numbers;
  }

  double number(String field, double fallback) {
    return fixed(field, fallback)[0];
  }

  Vec2 pair(String field, double each) {
    double[] xy = fixed(field, each, each);
    return new Vec2(xy[0], xy[1]);
  }

  Vec3 vector(String field, double x, double y, double z) {
    double[] xyz = fixed(field, x, y, z);
    return new Vec3(xyz[0], xyz[1], xyz[2]);
  }

  /** An axis and an angle; {@code sense} is 1, or -1 for the reverse. */
  Affine rotation(String field, int sense) {
    double[] turn = fixed(field, 0, 0, 1, 0);
    return Affine.turning(new Vec3(turn[0], turn[1], turn[2]), sense * turn[3]);
  }

  /** A list of values, each of {@code size} numbers. */
  VertexAttribute column(String field, int size) {
    double[] numbers = numbers(field);
    if (numbers.length % size != 0) {
      throw mistake(
          field, "has " + numbers.length + " numbers, which is not a multiple of " + size);
    }
    FloatBuffer values = FloatBuffer.allocate(numbers.length);
    DoubleStream.of(numbers).forEach(number -> values.put((float) number));
    return new VertexAttribute(values, size);
  }

  UserError mistake(String field, String problem) {
    return new UserError(place + ": the " + field + " of " + type + " " + problem);
  }
}
