using IfcCodegen.Core;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings;

/// <summary>Names the core's attributes for the indexes of <see cref="StepModel.FindBy"/>.</summary>
internal static class CoreAttributes
{
    public static EntityAttribute Of<TEntity>(string name)
        where TEntity : StepEntity =>
        ((EntityType)CoreSchema.Instance.FindType(typeof(TEntity).Name)!).FindAttribute(name)!;
}
