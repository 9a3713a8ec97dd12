// SPDX-License-Identifier: MIT
#include <iostream>
#include <memory>

#include <jointstiff/jointstiff.h>

int main()
{
    const std::unique_ptr<jst_joint, decltype(&jst_joint_free)> joint(jst_joint_new(),
                                                                      jst_joint_free);

    if (jst_joint_use_bolt(joint.get(), "ISO 4014 M12x50-8.8") != JST_OK) {
        std::cerr << jst_last_error() << '\n';
        return 1;
    }
    return jst_joint_add_layer(joint.get(), -16, 210000, 0.3) == JST_ERR_ARGUMENT ? 0 : 1;
}
