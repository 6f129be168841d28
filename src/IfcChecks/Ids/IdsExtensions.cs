using IfcCodegen.Checks.Ids.Checking;

namespace IfcCodegen.Checks;

/// <summary>Checks a model of any IFC release against a client's requirements.</summary>
public static class IdsExtensions
{
    /// <summary>Checks every specification of an IDS. The model is not validated against its schema.</summary>
    public static IdsReport CheckIds(this StepModel model, IdsDocument ids) => model.CheckIds(ids, new IdsOptions());

    /// <inheritdoc cref="CheckIds(StepModel, IdsDocument)"/>
    public static IdsReport CheckIds(this StepModel model, IdsDocument ids, IdsOptions options)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(ids);
        ArgumentNullException.ThrowIfNull(options);
        return IdsChecker.Check(model, ids, options);
    }
}
