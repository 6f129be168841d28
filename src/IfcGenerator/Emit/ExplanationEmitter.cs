using IfcGenerator.Inputs;
using IfcGenerator.Planning;
using IfcGenerator.Writing;

namespace IfcGenerator.Emit;

/// <summary>Emits the overlay's sentences as a method of their own, which only a broken rule makes run.</summary>
internal static class ExplanationEmitter
{
    public const string ClassName = "SchemaExplanations";
    public const string MethodName = "SentenceOf";

    public static GeneratedFile Emit(SchemaPlan plan, ExplanationOverlay overlay)
    {
        CodeWriter code = SchemaFiles.StartInternal(plan);
        code.Open($"internal static class {ClassName}");
        code.Open($"public static string? {MethodName}(string rule)");
        code.Open("switch (rule)");
        foreach ((string sentence, List<string> rules) in overlay.Entries)
        {
            foreach (string rule in rules)
            {
                code.Line($"case {Literals.Text(rule)}:");
            }

            code.Line($"    return {Literals.Text(sentence)};");
        }

        code.Line("default:");
        code.Line("    return null;");
        code.Close();
        code.Close();
        code.Close();
        return code.ToFile(SchemaFiles.InternalName(ClassName));
    }
}
