namespace IfcCodegen.Checks.Standard.Files;

internal sealed class OfficialSchema : Rule
{
    private static readonly string[] OfficialNames = ["IFC2X3", "IFC4", "IFC4X3_ADD2"];

    public override string Code => "IFC101";

    public override string Requirement => "The file names the schema IFC2X3, IFC4 or IFC4X3_ADD2.";

    public override string Explanation =>
        "The file is of a draft or withdrawn version of IFC, which other programs need not read. Export it again "
        + "in an official version.";

    public override void Check(RuleContext context)
    {
        IReadOnlyList<string> named = context.Model.Header.SchemaIdentifiers;
        if (named.Count == 0)
        {
            context.Report(null, "The file names no schema.");
        }

        foreach (string name in named.Except(OfficialNames, StringComparer.OrdinalIgnoreCase))
        {
            context.Report(null, $"The file names the schema '{name}', which is no official release.");
        }
    }
}
