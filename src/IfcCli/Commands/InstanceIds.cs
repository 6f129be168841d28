using System.Globalization;

namespace IfcCodegen.Cli.Commands;

internal static class InstanceIds
{
    /// <summary>The instance that an argument such as <c>12</c> or <c>#12</c> names.</summary>
    public static StepEntity Named(this StepModel model, string argument)
    {
        if (!long.TryParse(argument.TrimStart('#'), NumberStyles.None, CultureInfo.InvariantCulture, out long id))
        {
            throw new UsageException($"'{argument}' is not an instance's id, such as 12.");
        }

        return model.Find(id) ?? throw new UsageException($"The file has no instance #{id}.");
    }
}
