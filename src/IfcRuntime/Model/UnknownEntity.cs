using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;

namespace IfcCodegen.Model;

/// <summary>An instance of a type that the schema lacks. It has only <see cref="StepEntity.RecordValues"/>.</summary>
internal sealed class UnknownEntity(RecordHandle record) : StepEntity(record)
{
    protected override EntityType ClassType => EntityType;
}
