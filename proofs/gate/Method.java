import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.tools.ToolProvider;

/**
 * A method or constructor in a source file, named Class.method. Its text runs from start to end,
 * and begins with the comments before it; the header is that text without the body.
 */
record Method(
    Path file,
    String name,
    boolean isPublic,
    int start,
    int end,
    String header,
    Set<String> calls) {

  /** Where the Javadoc starts in the text. Invariants and model methods may come before it. */
  int contractOffset() {
    return Math.max(0, header.lastIndexOf("/**"));
  }

  /** All methods of named classes, except the private constructors that forbid instances. */
  static List<Method> in(List<Path> files) throws IOException {
    var compiler = ToolProvider.getSystemJavaCompiler();
    List<Method> methods = new ArrayList<>();
    try (var manager = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      var sources = manager.getJavaFileObjectsFromPaths(files);
      var task = (JavacTask) compiler.getTask(null, manager, null, null, null, sources);
      for (CompilationUnitTree unit : task.parse()) {
        for (Tree type : unit.getTypeDecls()) {
          if (type instanceof ClassTree owner) {
            collect(unit, Trees.instance(task).getSourcePositions(), owner, true, methods);
          }
        }
      }
    }
    return methods;
  }

  private static void collect(
      CompilationUnitTree unit,
      SourcePositions positions,
      ClassTree owner,
      boolean visible,
      List<Method> methods)
      throws IOException {
    Path file = Path.of(unit.getSourceFile().toUri());
    String text = Files.readString(file);
    boolean exposed = visible && owner.getModifiers().getFlags().contains(Modifier.PUBLIC);
    int start = (int) positions.getStartPosition(unit, owner);
    for (Tree member : owner.getMembers()) {
      int end = (int) positions.getEndPosition(unit, member);
      if (member instanceof ClassTree inner) {
        collect(unit, positions, inner, exposed, methods);
      } else if (member instanceof MethodTree method && !forbidsInstances(method)) {
        var flags = method.getModifiers().getFlags();
        boolean isPublic =
            flags.contains(Modifier.PUBLIC)
                || (owner.getKind() == Tree.Kind.INTERFACE && !flags.contains(Modifier.PRIVATE));
        var body = method.getBody();
        int split = body == null ? end : (int) positions.getStartPosition(unit, body);
        var name = method.getReturnType() == null ? owner.getSimpleName() : method.getName();
        methods.add(
            new Method(
                file,
                owner.getSimpleName() + "." + name,
                exposed && isPublic,
                start,
                end,
                text.substring(start, split),
                calls(owner, method)));
      }
      start = Math.max(start, end);
    }
  }

  private static boolean forbidsInstances(MethodTree method) {
    return method.getReturnType() == null
        && method.getModifiers().getFlags().contains(Modifier.PRIVATE)
        && method.getBody().getStatements().isEmpty();
  }

  private static Set<String> calls(ClassTree owner, MethodTree method) {
    Set<String> calls = new HashSet<>();
    new TreeScanner<Void, Void>() {
      @Override
      public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
        String callee = call.getMethodSelect().toString().replaceFirst("^this\\.", "");
        calls.add(callee.contains(".") ? callee : owner.getSimpleName() + "." + callee);
        return super.visitMethodInvocation(call, null);
      }
    }.scan(method, null);
    return calls;
  }
}
