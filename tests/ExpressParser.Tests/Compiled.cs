using ExpressParser.Model;

namespace ExpressParser.Tests;

internal static class Compiled
{
    public static Compilation Files(params string[] texts) =>
        ExpressCompiler.Compile([.. texts.Select((text, index) => new SourceFile($"{index}.exp", text))]);

    /// <summary>The declarations start on line 2.</summary>
    public static Compilation Declarations(string text) => Files($"SCHEMA s;\n{text}\nEND_SCHEMA;");

    public static Schema Sound(string declarations)
    {
        Compilation compilation = Declarations(declarations);
        Assert.Empty(compilation.Diagnostics);
        return Assert.Single(compilation.Schemas);
    }

    public static T Named<T>(this Schema schema, string name)
        where T : Declaration =>
        schema.Declarations.OfType<T>().Single(declaration => schema.NameOf(declaration) == name);
}
