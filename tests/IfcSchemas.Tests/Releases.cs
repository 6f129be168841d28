using IfcCodegen.Core;

namespace IfcCodegen.Tests;

internal static class Releases
{
    public static readonly StepSchema[] AtHand =
    [
#if IFC_SCHEMA_IFC2X3
        Ifc2x3.Ifc2x3Schema.Instance,
#endif
#if IFC_SCHEMA_IFC4
        Ifc4.Ifc4Schema.Instance,
#endif
#if IFC_SCHEMA_IFC4X3_ADD2
        Ifc4x3.Ifc4x3Schema.Instance,
#endif
    ];

    public static StepSchema Named(string release)
    {
        StepSchema? schema = Array.Find(AtHand, schema => schema.Name == release);
        Assert.SkipWhen(schema is null, $"The official schema {release} is not at hand.");
        return schema;
    }

    public static StepSchema[] All() => [Named("IFC2X3"), Named("IFC4"), Named("IFC4X3_ADD2")];

    /// <summary>Opens records of a release with its own schema, or with the core alone.</summary>
    public static StepModel Open(string release, string records, bool withCoreAlone = false) =>
        StepModel.Open(StepText.Bytes(release, records), withCoreAlone ? CoreSchema.Instance : Named(release));

    /// <summary>The whole buildings and the specification's examples.</summary>
    public static string[] CorpusFiles() =>
        [
            .. Directory.GetFiles(TestFiles.Corpus("models"), "*.ifc"),
            .. Directory.GetFiles(TestFiles.Corpus("samples"), "*.ifc"),
        ];

    /// <summary>The rules that a model breaks, in the order of the report.</summary>
    public static string Errors(this StepModel model)
    {
        IEnumerable<Finding> errors = model.Validate().Findings.Where(finding => finding.Severity == Severity.Error);
        return string.Join(", ", errors.Select(finding => finding.Rule));
    }
}
