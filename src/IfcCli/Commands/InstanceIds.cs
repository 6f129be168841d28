using System.Globalization;
using IfcCodegen.Buildings;

namespace IfcCodegen.Cli.Commands;

internal static class InstanceIds
{
    /// <summary>A GlobalId may be all digits too, but is longer than any id.</summary>
    private const int GlobalIdLength = 22;

    /// <summary>The instance that an argument such as <c>12</c>, <c>#12</c> or a GlobalId names.</summary>
    public static StepEntity Named(this StepModel model, string argument)
    {
        bool isNumber = long.TryParse(
            argument.TrimStart('#'),
            NumberStyles.None,
            CultureInfo.InvariantCulture,
            out long id
        );
        if (isNumber && argument.Length != GlobalIdLength)
        {
            return model.Find(id) ?? throw new UsageException($"The file has no instance #{id}.");
        }

        IReadOnlyList<StepEntity> found = model.FindAllByGlobalId(argument);
        return found.Count switch
        {
            1 => found[0],
            0 => throw new UsageException(
                $"'{argument}' is not an instance's id, such as 12, nor a GlobalId of the file."
            ),
            _ => throw new UsageException($"Both {found[0]} and {found[1]} have the GlobalId {argument}. Give the id."),
        };
    }
}
