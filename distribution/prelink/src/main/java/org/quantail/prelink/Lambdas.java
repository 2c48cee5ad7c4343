package org.quantail.prelink;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Gives each lambda and method reference a class. One that is serialisable or has a second interface is left to Java. */
final class Lambdas {
    private Lambdas() {}

    /** Changes the classes of one jar, which are by name, and adds the new ones. */
    static void expand(Map<String, ClassNode> classes) {
        for (ClassNode host : List.copyOf(classes.values())) {
            // The new classes call private methods, as only members of the same nest may.
            ClassNode nest =
                    host.nestHostClass == null ? host : Objects.requireNonNull(classes.get(host.nestHostClass));
            int count = 0;
            for (MethodNode method : host.methods) {
                for (AbstractInsnNode instruction : method.instructions.toArray()) {
                    if (instruction instanceof InvokeDynamicInsnNode site
                            && site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                            && site.bsm.getName().equals("metafactory")) {
                        String name = host.name + "$$" + ++count;
                        classes.put(name, new LambdaClass(name, site).write(nest));
                        nest.visitNestMember(name);
                        method.instructions.set(
                                site, new MethodInsnNode(Opcodes.INVOKESTATIC, name, LambdaClass.FACTORY, site.desc));
                    }
                }
            }
        }
    }
}
