using System.Reflection;
using System.Text.RegularExpressions;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace IfcCodegen.Tests;

/// <summary>A block of C# as a program of its own.</summary>
internal sealed partial class Example
{
    /// <summary>What every example may take for granted. One that names no schema's namespace is of IFC4.</summary>
    private const string Context = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using IfcCodegen;
        global using IfcCodegen.Geometry;
        global using static Given;
        static class Given
        {
            public static StepModel model { get; } = StepModel.Open("house.ifc", IfcCodegen.Ifc4.Ifc4Schema.Instance);
        }
        """;

    private static readonly MetadataReference[] References =
    [
        .. Net80.References.All,
        .. Libraries().Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private static readonly CSharpCompilationOptions Options = new(
        OutputKind.ConsoleApplication,
        nullableContextOptions: NullableContextOptions.Enable
    );

    private readonly byte[] _assembly;

    private Example(byte[] assembly) => _assembly = assembly;

    /// <summary>Fails the test on any error or warning.</summary>
    public static Example Compile(CodeBlock block)
    {
        string defaultSchema = SchemaUsing().IsMatch(block.Text) ? "" : "using IfcCodegen.Ifc4;";
        SyntaxTree[] sources =
        [
            CSharpSyntaxTree.ParseText(Context),
            CSharpSyntaxTree.ParseText(defaultSchema + block.Text, path: block.Place),
            .. AccessorCall().IsMatch(block.Text) ? Accessors() : [],
        ];

        using var assembly = new MemoryStream();
        EmitResult result = CSharpCompilation.Create("Example", sources, References, Options).Emit(assembly);
        Diagnostic[] faults = [.. result.Diagnostics.Where(fault => fault.Severity >= DiagnosticSeverity.Warning)];
        Assert.True(faults.Length == 0, string.Join('\n', faults.AsEnumerable()));
        return new Example(assembly.ToArray());
    }

    /// <summary>Runs it in the current folder, and returns what it printed.</summary>
    public string Run()
    {
        MethodInfo main = Assembly.Load(_assembly).EntryPoint!;
        TextWriter console = Console.Out;
        using var output = new StringWriter();
        Console.SetOut(output);
        try
        {
            main.Invoke(null, [Array.Empty<string>()]);
        }
        finally
        {
            Console.SetOut(console);
        }

        return output.ToString();
    }

    // Letter case counts on every system, since ifc.dll is the tool.
    private static string[] Libraries() =>
        Directory.GetFiles(
            AppContext.BaseDirectory,
            "Ifc*.dll",
            new EnumerationOptions { MatchCasing = MatchCasing.CaseSensitive }
        );

    private static IEnumerable<SyntaxTree> Accessors()
    {
        string folder = TestFiles.InRepository("tests/Docs.Tests/obj/generated/IfcGenerator.Roslyn");
        string[] files = Directory.GetFiles(folder, "*.g.cs", SearchOption.AllDirectories);
        return files.Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(file)));
    }

    [GeneratedRegex(@"using IfcCodegen\.(Core|Ifc)")]
    private static partial Regex SchemaUsing();

    [GeneratedRegex(@"\.(Pset|Qto)_\w+\(\)")]
    private static partial Regex AccessorCall();
}
